#ifndef UNOMAP_URP_JAVA_H_
#define UNOMAP_URP_JAVA_H_

#include <utility>

#include "unomap/arena.h"
#include "unomap/java_mapper.h"
#include "unomap/urp.h"

namespace unomap::urp {

// Java values to and from the wire, validated by `mapper` on the way. The
// contracts are those of Encoder and Decoder, which must have the mapper's
// registry. With a Session, use the mapper itself. Not thread-safe.
class JavaCodec {
 public:
  explicit JavaCodec(java::Mapper mapper) : mapper_(std::move(mapper)) {}

  Checked<> Encode(Encoder& encoder, Type type, const java::Value& value,
                   Buffer& out);
  Checked<> Encode(Encoder& encoder, const java::Call& call, Buffer& out);

  Checked<java::Value> Decode(Decoder& decoder, Type type, Bytes bytes,
                              Arena& arena);
  Checked<java::Call> Decode(Decoder& decoder, const Method& method,
                             Phase phase, Bytes bytes, Arena& arena);

 private:
  java::Mapper mapper_;
  // Holds the UNO value between the two steps.
  Arena scratch_;
};

}  // namespace unomap::urp

#endif  // UNOMAP_URP_JAVA_H_

#ifndef UNOMAP_LIB_URP_HEADER_H_
#define UNOMAP_LIB_URP_HEADER_H_

// A message's header, which leaves out what the one before it has said.

#include <cstdint>
#include <string>
#include <string_view>

#include "lib/urp/reader.h"
#include "lib/urp/writer.h"

namespace unomap::urp_internal {

struct Header {
  Phase phase = Phase::kRequest;
  std::string_view thread;
  // The rest is for requests.
  Method method = {};
  std::string_view oid = {};
  bool forces_reply = false;
};

bool NeedsReply(const Header& header);
// Whether a current context follows it, once both sides have agreed to those.
bool MayHaveContext(const Header& header);

// What one direction's headers said last.
struct LastHeader {
  void Remember(const Header& header);

  Type type;
  std::string oid;
  std::string thread;
};

void WriteHeader(const Header& header, const LastHeader& last,
                 WireWriter& writer);
// Good only if the reader is ok. Its ids point into `last`.
Header ReadHeader(LastHeader& last, WireReader& reader);

}  // namespace unomap::urp_internal

#endif  // UNOMAP_LIB_URP_HEADER_H_

#ifndef UNOMAP_PHP_JAVA_H_
#define UNOMAP_PHP_JAVA_H_

#include "unomap/java_value.h"
#include "unomap/limits.h"
#include "unomap/php_value.h"

namespace unomap::php {

// What a PHP string's bytes mean: XAPI's runtime_encoding.
enum class Encoding : std::uint8_t { kUtf8, kLatin1 };

// XAPI's explicit conversions, by what they give.
enum class Getter : std::uint8_t {
  // These take any value, by PHP's casts. kFloat gives a Double too.
  kInteger,
  kDouble,
  kFloat,
  kBoolean,
  // The two views of an XAPIString: a String and a byte[].
  kString,
  kBytes,
  // These take only an array: an XAPIArray, an XAPIArrayMap, a LinkedHashMap,
  // and an Object[] without the keys.
  kArray,
  kMap,
  kCopyOut,
  kCopyOutArray,
  // This takes only a resource.
  kResource,
};

// PHP values to and from Java's, by the rules of IBM's XAPI. Thread-safe.
class Xapi {
 public:
  explicit Xapi(const java::ClassLoader& parent,
                Encoding encoding = Encoding::kUtf8, const Limits& limits = {});

  // A child of `parent` with XAPI's own classes. Each is a map; a Resource has
  // its id under "id".
  const java::ClassLoader& loader() const { return loader_; }

  // The automatic conversion. An object is `wrong-kind`.
  Checked<java::Value> ToJava(const Value& value, Arena& arena) const;
  // A value that the getter does not take is `wrong-kind`, and an int past 32
  // bits is no Integer.
  Checked<java::Value> Get(Getter getter, const Value& value,
                           Arena& arena) const;

  // A class outside XAPI's table is `wrong-class`.
  Checked<Value> ToPhp(const java::Value& value, Arena& arena) const;

  // Appends `value` as one element, or the elements of the Java array
  // `elements`. If one does not convert, nothing is appended.
  Checked<> PutAtTail(const java::Value& value, ArrayBuilder& array,
                      Arena& arena) const;
  Checked<> CopyInArray(const java::Value& elements, ArrayBuilder& array,
                        Arena& arena) const;

 private:
  java::ClassLoader loader_;
  Encoding encoding_;
  Limits limits_;
};

}  // namespace unomap::php

#endif  // UNOMAP_PHP_JAVA_H_

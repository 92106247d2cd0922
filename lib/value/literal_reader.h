#ifndef UNOMAP_LIB_VALUE_LITERAL_READER_H_
#define UNOMAP_LIB_VALUE_LITERAL_READER_H_

#include "lib/value/walk.h"
#include "unomap/literal.h"

namespace unomap::value_internal {

// The literals of a connection's handles.
struct LiteralAccess {
  // Like Object(oid), but in an any it is a `type`.
  static Literal Reference(std::string oid, Type type,
                           std::shared_ptr<const void> owner);
  static Literal Owning(const Value& value, std::shared_ptr<const void> owner);
  // `literal` for a place that wants a `type`: as one if that loses nothing, or
  // if it has no type of its own. Otherwise it stays as it is.
  static Literal Guided(const Literal& literal, Type type);
  // It is refused wherever it stands, with this reason.
  static Literal Failed(std::string reason);
};

// Builds the values that Literals describe.
class LiteralReader {
 public:
  // `whole` is the type of what is built, or the interface that is called. Its
  // registry supplies []byte.
  LiteralReader(BuildingWalk& walk, const TypeData& whole)
      : walk_(walk), whole_(whole) {}

  Value ReadValue(const TypeData& type, const Literal& literal,
                  const Path& path);
  void Read(const TypeData& type, const Literal& literal, std::byte* slot,
            const Path& path);

 private:
  template <typename Part>
  static std::span<const Part> PartsOf(const Literal& literal);

  // As Read, but passes over Typed().
  void ReadContents(const TypeData& type, const Literal& literal,
                    std::byte* slot, const Path& path);
  // The type that `literal` has in an any. Null if it has reported why not.
  const TypeData* HeldType(const Literal& literal, const Path& path);
  void ReadAny(const Literal& literal, std::byte* slot, const Path& path);
  void ReadGiven(const TypeData& type, const Value& value, std::byte* slot,
                 const Path& path);
  bool ReadNumber(const TypeData& type, const Value& number, std::byte* slot,
                  const Path& path);
  void ReadList(const TypeData& type, const Literal& literal, std::byte* slot,
                const Path& path);
  void ReadFields(const TypeData& type, const Literal& literal, std::byte* slot,
                  const Path& path);
  void WrongKind(const TypeData& type, const Literal& literal,
                 const Path& path);

  BuildingWalk& walk_;
  const TypeData& whole_;
};

}  // namespace unomap::value_internal

#endif  // UNOMAP_LIB_VALUE_LITERAL_READER_H_

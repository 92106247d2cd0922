#ifndef UNOMAP_BUILDER_H_
#define UNOMAP_BUILDER_H_

// Building a value straight from a program's own data, part by part:
//
//   ValueBuilder builder(sequence_of_points, arena);
//   builder.BeginSequence(points.size());
//   for (const Point& point : points)
//     builder.BeginStruct().Add(point.x).Add(point.y).End();
//   builder.End();
//   const Checked<Value> value = builder.Finish();

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "unomap/arena.h"
#include "unomap/diagnostic.h"
#include "unomap/internal/builder_state.h"
#include "unomap/limits.h"
#include "unomap/literal.h"
#include "unomap/value.h"

namespace unomap {

// What ValueBuilder and urp::WireBuilder share. It follows a type, and each
// call fills the place that is due: the whole value, the next element or the
// next member. It makes no heap allocation for a part.
//
// No call fails. Finish reports each wrong part with its path. A call that does
// not fit the type's shape is reported too, and those after it do nothing. The
// same goes for one that has thrown std::bad_alloc.
//
// A `type` argument says what an any is to hold. In any other place it may be
// left out, and must otherwise be that place's type. Not thread-safe.
class Builder {
 public:
  Builder(const Builder&) = delete;
  Builder& operator=(const Builder&) = delete;

  // Each of these takes what MakeValue takes for that place. So a number is
  // good for any type that holds it, and a text may name an enum's member.
  template <Primitive T>
  Builder& Add(T primitive);
  Builder& Add(std::string_view text);
  Builder& Add(const std::string& text) { return Add(std::string_view(text)); }
  Builder& Add(const char* text) {
    return text != nullptr ? Add(std::string_view(text)) : Add(Literal(text));
  }
  // Also a Type, an Object(), bytes or a Value. That is not copied, so the
  // result of a ValueBuilder may point into its arena.
  Builder& Add(const Literal& literal);

  // An enum's member, by its value.
  Builder& AddEnum(std::int32_t value, Type type = {});
  // As DefaultValue gives it, so void in an any.
  Builder& AddDefault();
  // A whole sequence, from a vector, a span or an array of Primitives or bytes.
  template <typename Range>
  Builder& AddSequence(const Range& elements, Type type = {});

  // Exactly `count` elements follow, and then End.
  Builder& BeginSequence(std::size_t count, Type type = {});
  // The members of a struct or an exception follow in the order of
  // Type::members(), and then End.
  Builder& BeginStruct(Type type = {});
  // Makes a later member the one that is due. Those passed over get their
  // defaults, and in this struct so do those that are left at its End.
  Builder& SkipTo(std::string_view member);
  Builder& End();

 protected:
  Builder() = default;
  ~Builder();

 private:
  friend struct value_internal::BuilderAccess;

  value_internal::BuilderState state_;
};

// A Builder that ends in a Value. If the arena is reset or destroyed before
// Finish, that is an error.
class ValueBuilder final : public Builder {
 public:
  ValueBuilder(Type type, Arena& arena, const Limits& limits = {});

  // An error if the value is not complete, or on a second call.
  Checked<Value> Finish();

 private:
  Value value_;
};

}  // namespace unomap

#include "unomap/internal/builder_inline.h"  // IWYU pragma: export

#endif  // UNOMAP_BUILDER_H_

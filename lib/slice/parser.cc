#include "lib/slice/parser.h"

#include <algorithm>

#include "lib/slice/string_literal.h"
#include "lib/text/format.h"
#include "lib/text/input.h"
#include "lib/types/keywords.h"
#include "lib/types/type_name.h"

namespace unomap::slice_internal {

namespace {

class SliceParser final : public Cursor {
 public:
  SliceParser(const Source& source, bool is_fallback, SliceModel& model)
      : Cursor(source, 0, model.limits.max_type_name),
        file_(source),
        is_fallback_(is_fallback),
        model_(model) {}

  void ReadFile() {
    while (!AtEnd()) {
      if (text() == "[" && text(1) == "[") {
        Next();
        Metadata();
        Expect("]");
      } else if (!scope_.empty() && Take("}")) {
        scope_.resize(scope_.rfind('.', scope_.size() - 2) + 1);
        Take(";");
      } else {
        ReadDefinition();
      }
    }
    if (!scope_.empty())
      FailExpecting("\"}\"",
                    "close the module " + scope_.substr(0, scope_.size() - 1));
  }

 private:
  struct Directives {
    bool is_protected = false;
    bool is_deprecated = false;
  };

  bool IsReserved(std::string_view word) const override {
    constexpr std::string_view kOthers[] = {
        "extends",  "false", "idempotent", "implements", "local", "module",
        "optional", "out",   "throws",     "true",       "void"};
    return IndexOf(kSliceKeywords, word) || IndexOf(kOthers, word);
  }

  bool TakeEscape() override { return Take("\\"); }

  Directives Metadata() {
    Directives found;
    if (!Take("[")) return found;
    do {
      if (token().kind != TokenKind::kString)
        FailExpecting("a directive in quotes");
      found.is_protected |= text() == "\"protected\"";
      found.is_deprecated |= Next().starts_with("\"deprecate");
    } while (Take(","));
    Expect("]");
    return found;
  }

  SliceType TypeName() {
    SliceType type;
    if (IndexOf(kSliceKeywords, text()).value_or(std::size(kSliceKeywords)) <=
        static_cast<std::size_t>(SliceKind::kLocalObject)) {
      type.written = {.dotted = "", .absolute = true, .token = token()};
      type.written.dotted = Next();
    } else {
      if (text() != "::" && text() != "\\" &&
          (token().kind != TokenKind::kWord || IsReserved(text())))
        FailExpecting("a type");
      type.written = Name();
    }
    type.is_proxy = Take("*");
    return type;
  }

  std::vector<SliceType> Names() {
    std::vector<SliceType> names;
    do {
      names.push_back({Name()});
    } while (Take(","));
    return names;
  }

  SliceInitializer Initializer() {
    SliceInitializer given = {token()};
    const bool negative = text() == "-";
    const bool has_sign = Take("-") || Take("+");
    if (std::optional<Integer> whole = TakeInteger()) {
      whole->negative = negative;
      if (!whole->As<std::int64_t>())
        Fail(given.token, "the number does not fit in a long");
      given.value = php::Value::Int(static_cast<std::int64_t>(whole->bits()));
    } else if (const std::optional<std::string_view> digits = TakeFloat()) {
      const std::optional<double> number = ParseFloat<double>(*digits);
      if (!number) Fail(given.token, "the number does not fit in a double");
      given.value = php::Value::Float(negative ? -number.value_or(0)
                                               : number.value_or(0));
    } else if (has_sign || token().kind == TokenKind::kNumber) {
      FailExpecting("a number");
    } else if (token().kind == TokenKind::kString) {
      const std::optional<std::string> bytes = UnescapeSliceString(Next());
      if (!bytes) Fail(given.token, "the string has a malformed escape");
      given.value = php::Value::String(bytes.value_or(""), model_.arena);
    } else if (text() == "true" || text() == "false") {
      given.value = php::Value::Bool(Next() == "true");
    } else {
      given.name = Name();
    }
    return given;
  }

  // The metadata, the tag and the type, but not the name.
  SliceField Typed() {
    SliceField field = {.is_protected = Metadata().is_protected};
    if (Take("optional")) {
      Expect("(");
      field.optional_tag = Initializer();
      Expect(")");
    }
    field.type = TypeName();
    return field;
  }

  void Named(SliceField& field) {
    field.token = token();
    field.name = Identifier();
  }

  void ReadDefinition() {
    const Directives directives = Metadata();
    if (Take("module")) {
      const Token start = token();
      scope_ += Identifier() + ".";
      if (scope_.size() > model_.limits.max_type_name)
        Fail(start, std::string(TypeNameTooLong(scope_.size(),
                                                model_.limits.max_type_name)
                                    .message()));
      return Expect("{");
    }
    const bool is_local = Take("local");
    const std::optional<std::size_t> kind = IndexOf(kSliceKeywords, text());
    if (kind < static_cast<std::size_t>(SliceKind::kEnum))
      return FailExpecting("a definition");
    Next();
    SliceEntity entity = {.kind = static_cast<SliceKind>(*kind),
                          .name = "",
                          .source = &file_,
                          .is_local = is_local,
                          .is_deprecated = directives.is_deprecated};
    const bool has_braces = ReadHead(entity);
    entity.token = token();
    entity.name = scope_ + Identifier();
    if (entity.kind == SliceKind::kConst) {
      Expect("=");
      entity.fields[0].initializer = Initializer();
    }
    entity.is_defined = entity.kind < SliceKind::kInterface || text() != ";";
    if (has_braces && entity.is_defined) {
      ReadBody(entity, directives);
      Take(";");
    } else {
      Expect(";");
    }
    if (ok()) Add(std::move(entity));
  }

  // What stands before the name. Returns whether braces follow it.
  bool ReadHead(SliceEntity& entity) {
    if (entity.kind == SliceKind::kConst) {
      entity.fields.push_back(Typed());
    } else if (entity.kind == SliceKind::kSequence ||
               entity.kind == SliceKind::kDictionary) {
      Expect("<");
      entity.fields.push_back(Typed());
      if (entity.kind == SliceKind::kDictionary) {
        Expect(",");
        entity.fields.push_back(Typed());
      }
      Expect(">");
    }
    return entity.fields.empty();
  }

  void ReadBody(SliceEntity& entity, const Directives& directives) {
    if (entity.kind == SliceKind::kClass && Take("(")) {
      // A compact id matters only on the wire.
      Initializer();
      Expect(")");
    }
    if (entity.kind >= SliceKind::kException && Take("extends")) {
      entity.bases = entity.kind == SliceKind::kInterface
                         ? Names()
                         : std::vector<SliceType>{{Name()}};
    }
    if (entity.kind == SliceKind::kClass && Take("implements"))
      entity.interfaces = Names();
    if (entity.kind >= SliceKind::kException && text() == ":") {
      FailExpecting("\"{\"", entity.kind == SliceKind::kClass
                                 ? "write extends before a base class, and "
                                   "implements before interfaces"
                                 : "write extends in place of the colon");
    }
    Expect("{");
    if (entity.kind == SliceKind::kEnum) return ReadEnumerators(entity);
    for (; Before("}"); Expect(";")) ReadMember(entity, directives);
  }

  void ReadEnumerators(SliceEntity& entity) {
    do {
      Metadata();
      SliceField& enumerator = entity.fields.emplace_back();
      Named(enumerator);
      if (Take("=")) enumerator.initializer = Initializer();
    } while (Take(",") && text() != "}");
    Expect("}");
  }

  void ReadMember(SliceEntity& entity, const Directives& of_entity) {
    const bool is_protected = Metadata().is_protected || of_entity.is_protected;
    const bool idempotent = Take("idempotent");
    const bool is_void = Take("void");
    SliceField field = is_void ? SliceField() : Typed();
    Named(field);
    if (entity.kind == SliceKind::kInterface ||
        (entity.kind == SliceKind::kClass && text() == "(")) {
      return ReadOperation(entity.operations.emplace_back(
          SliceOperation{field.name, field.token,
                         is_void ? std::nullopt : std::optional(field)}));
    }
    if (is_void || idempotent)
      Fail(field.token, "only an operation can be void or idempotent");
    if (field.optional_tag && entity.kind == SliceKind::kStruct)
      Fail(field.token, "a struct has no optional members");
    field.is_protected = is_protected && entity.kind == SliceKind::kClass;
    if (Take("=")) field.initializer = Initializer();
    entity.fields.push_back(std::move(field));
  }

  void ReadOperation(SliceOperation& operation) {
    std::vector<SliceField>& parameters = operation.parameters;
    for (Expect("("); Before(")");) {
      if (!parameters.empty()) Expect(",");
      Metadata();
      const bool is_out = Take("out");
      if (!is_out && !parameters.empty() && parameters.back().is_out)
        Fail(token(), "an in parameter cannot follow an out parameter");
      Named(parameters.emplace_back(Typed()));
      parameters.back().is_out = is_out;
    }
    if (Take("throws")) operation.throws = Names();
  }

  void Add(SliceEntity entity) {
    const auto [slot, is_new] =
        model_.entities.try_emplace(entity.name, SliceEntity{entity.kind, ""});
    SliceEntity& known = slot->second;
    if (!is_new && is_fallback_ &&
        (known.is_defined || known.kind != entity.kind))
      return;
    if (!is_new && (known.kind != entity.kind ||
                    (known.is_defined && entity.is_defined))) {
      return Fail(entity.token,
                  Cat(entity.SliceName(), " is defined already, ",
                      known.source == nullptr
                          ? "as a built-in type"
                          : "in " + known.source->Place(known.token.offset)));
    }
    entity.declared_at = std::move(known.declared_at);
    entity.declared_at.emplace_back(&file_, entity.token.offset);
    if (is_new || entity.is_defined) {
      known = std::move(entity);
    } else {
      known.declared_at = std::move(entity.declared_at);
    }
  }

  const Source& file_;
  bool is_fallback_;
  SliceModel& model_;
  std::string scope_;
};

}  // namespace

absl::Status ParseSlice(const std::shared_ptr<const Source>& source,
                        bool is_fallback, SliceModel& model) {
  model.sources.push_back(source);
  SliceParser parser(*source, is_fallback, model);
  parser.ReadFile();
  return parser.status();
}

}  // namespace unomap::slice_internal

#include "lib/office/display/value_text.h"

#include "lib/office/display/secret_text.h"
#include "lib/office/options/entries.h"
#include "lib/text/format.h"
#include "lib/value/print.h"

namespace unomap::office_internal {
namespace {

// Nothing further is begun once a line's values are this long.
constexpr std::size_t kWidth = 200;

std::string_view ShortNameOf(const TypeData& type) {
  return LastPartOf(type.name.substr(0, type.name.find('<')));
}

class ValueWriter {
 public:
  ValueWriter(NameOfObject name_of, const Secrets& secrets)
      : name_of_(name_of), secrets_(secrets) {}

  std::string WriteCall(const Call& call) && {
    if (call.phase == Phase::kException) {
      out_ = ShortNameOf(TypeOf(call.result));
      if (const std::string_view text = MessageOf(call.result); !text.empty())
        Append(out_, "(\"", Shortened(text, kWidth), "\")");
      return std::move(out_);
    }
    const TypeData& result = DataOf(call.method.return_type());
    if (call.phase == Phase::kReply && result.type_class != TypeClass::kVoid)
      Write(result, SlotOf(result, call.result));
    const std::span<const Parameter> parameters = call.method.parameters();
    for (std::size_t i = 0; i < parameters.size(); ++i) {
      if (!Travels(parameters[i].direction, call.phase)) continue;
      if (!BeginItem(out_.empty())) break;
      if (call.phase == Phase::kReply) Append(out_, parameters[i].name, "=");
      const TypeData& type = DataOf(parameters[i].type);
      Write(type, SlotOf(type, call.arguments[i]));
    }
    return std::move(out_);
  }

  std::string WriteValue(const Value& value) && {
    Write(TypeOf(value), SlotOf(value));
    return std::move(out_);
  }

 private:
  // False if there is no room for it.
  bool BeginItem(bool is_first, bool is_wanted = true) {
    const bool has_room = is_wanted && out_.size() < kWidth;
    Append(out_, is_first ? "" : ", ", has_room ? "" : "...");
    return has_room;
  }

  void Write(const TypeData& type, const std::byte* slot) {
    constexpr std::size_t kLongestText = 72;
    // A struct's slot is also that of its first member.
    if (!HasMembers(type.type_class) && secrets_.Hides(slot))
      return Append(out_, kHidden);
    switch (type.type_class) {
      case TypeClass::kVoid:
        return Append(out_, "None");
      case TypeClass::kAny:
        return Write(TypeOf(AnyAt(slot)), SlotOf(AnyAt(slot)));
      case TypeClass::kString:
        return Append(out_, "\"", Shortened(LoadText(slot), kLongestText),
                      "\"");
      case TypeClass::kType:
        return Append(out_, "<type ",
                      Excerpt(Load<const TypeData*>(slot)->name), ">");
      case TypeClass::kEnum: {
        const auto [name, value] = EnumeratorOf(type, Load<std::int32_t>(slot));
        if (!name.empty()) return Append(out_, name);
        return Append(out_, ShortNameOf(type), "(", value, ")");
      }
      case TypeClass::kInterface:
        return Append(out_, LoadText(slot).empty()
                                ? "None"
                                : name_of_(HandleOf(type), LoadText(slot)));
      case TypeClass::kSequence:
        return WriteElements(*type.element, LoadElements(slot));
      case TypeClass::kStruct:
      case TypeClass::kException:
        Append(out_, ShortNameOf(type), "(");
        WriteMembers(type, slot);
        return Append(out_, ")");
      case TypeClass::kBoolean:
        return Append(out_, Load<bool>(slot) ? "True" : "False");
      default:
        Append(out_, SpellPrimitive(type.type_class, slot));
    }
  }

  void WriteElements(const TypeData& element, Elements elements) {
    if (element.type_class == TypeClass::kByte)
      return Append(out_, "<", Count(elements.count, "byte"), ">");
    const bool has_options = IsNamedValue(HandleOf(element));
    out_ += has_options ? '{' : '[';
    for (std::size_t i = 0; i < elements.count; ++i) {
      if (!BeginItem(i == 0, i < kShownElements)) {
        Append(out_, " ", elements.count, " in all");
        break;
      }
      const std::byte* slot = elements.slots + i * element.size;
      has_options ? WriteMembers(element, slot) : Write(element, slot);
    }
    out_ += has_options ? '}' : ']';
  }

  void WriteMembers(const TypeData& type, const std::byte* slot) {
    constexpr std::size_t kLongestName = 48;
    const std::string_view option = OptionNameOf(LoadValue(type, slot));
    for (std::size_t i = 0; i < type.slots.size(); ++i) {
      const std::string_view name = type.members[i].name;
      if (option.empty()) {
        if (!BeginItem(i == 0)) return;
        Append(out_, name, "=");
      } else if (name == kValueStep) {
        Append(out_, Shortened(option, kLongestName), ": ");
      } else {
        continue;
      }
      Write(*type.slots[i].type, slot + type.slots[i].offset);
    }
  }

  const NameOfObject name_of_;
  const Secrets& secrets_;
  std::string out_;
};

}  // namespace

std::string_view OptionNameOf(const Value& value) {
  if (!IsNamedValue(value.type())) return "";
  return TextIn(value.At(kNameStep).value_or(Value())).value_or("");
}

std::string_view MessageOf(const Value& exception) {
  return TextIn(exception.At(std::size_t{0}).value_or(Value())).value_or("");
}

std::string_view LastPartOf(std::string_view name) {
  return name.substr(name.rfind('.') + 1);
}

std::string ShowValues(const Call& call, NameOfObject name_of,
                       const Secrets& secrets) {
  return ValueWriter(name_of, secrets).WriteCall(call);
}

std::string ShowValue(std::string_view name, const Value& value,
                      NameOfObject name_of) {
  Arena arena;
  const Checked<Value> copied = value.CopyTo(arena);
  if (!copied.ok()) return "<too large to show>";
  Value copy = *copied;
  Secrets secrets;
  secrets.HideIn(name, copy, arena, kShownElements);
  return ValueWriter(name_of, secrets).WriteValue(copy);
}

}  // namespace unomap::office_internal

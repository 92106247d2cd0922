// What a Builder says of misuse, and where.

#include "lib/text/format.h"
#include "lib/value/assembly.h"
#include "lib/value/rules.h"

namespace unomap::value_internal {
namespace {

std::string HowToAdd(const TypeData& type) {
  switch (type.type_class) {
    case TypeClass::kSequence:
      return "call BeginSequence or AddSequence";
    case TypeClass::kStruct:
    case TypeClass::kException:
      return "call BeginStruct";
    case TypeClass::kEnum:
      return "call AddEnum, or Add with a member's name";
    default:
      return "call Add";
  }
}

}  // namespace

void Assembly::Locate() {
  std::string pointer;
  for (const BuilderLevel* open = state_.first_levels; open != state_.level;) {
    open = open->inner;
    const TypeData& type = *open->type;
    const MemberSlot* due =
        open == state_.level ? state_.due : open->inner->outer_due;
    if (type.element != nullptr) {
      Append(pointer, "/", open->count - open->left - 1);
    } else {
      Append(pointer, "/", type.members[due - type.slots.data() - 1].name);
    }
  }
  walk().PutBeneath(pointer, state_.located);
  state_.located = walk().diagnostic_count();
}

void Assembly::Refuse(Rule rule, std::string message, std::string hint) {
  if (stopped()) return;
  walk().Error(rule, kRoot, std::move(message), std::move(hint));
  Stop();
}

void Assembly::Evict() {
  state_.level = state_.first_levels;
  Refuse(Rule::kOutOfTurn,
         state_.outlet == nullptr
             ? "the arena was reset while the builder was open"
             : "the encoder was used while the builder was open",
         "call Finish first");
}

void Assembly::RefuseExtra() {
  if (stopped()) return;
  if (level().outer == nullptr) {
    return Refuse(Rule::kOutOfTurn, "the value is complete, and more is added",
                  "make a new builder for each value");
  }
  const BuilderLevel& full = level();
  state_.Close();
  if (full.type->element != nullptr) {
    return Refuse(Rule::kOutOfTurn,
                  Cat("the sequence was begun with ",
                      Count(full.count, "element"), ", and gets more"),
                  "call End, or give BeginSequence the true count");
  }
  Refuse(Rule::kBadMember,
         Cat(full.type->name, " has ", Count(full.type->slots.size(), "member"),
             ", and gets more"),
         "call End after its last member");
}

void Assembly::RefuseMissing() {
  if (level().outer == nullptr) {
    return Refuse(Rule::kOutOfTurn, "nothing has been added",
                  HowToAdd(whole()));
  }
  const BuilderLevel& open = level();
  if (state_.is_full() || open.has_skipped) {
    state_.Close();
    return Refuse(Rule::kOutOfTurn,
                  Cat("the ", open.type->name, " is still open"),
                  "call End once for each Begin");
  }
  state_.Advance();
  if (open.type->element != nullptr) {
    return Refuse(
        Rule::kOutOfTurn,
        Cat("the sequence was begun with ", Count(open.count, "element"),
            ", and this one is missing"),
        "add it, or give BeginSequence the true count");
  }
  Refuse(Rule::kBadMember, "the member is missing",
         "add it, or call AddDefault");
}

void Assembly::RefuseSkip(std::string_view name) {
  const TypeData& type = *level().type;
  state_.Close();
  const Path step = kRoot.Step(&name);
  if (FindMember(walk(), type, name, step)) {
    walk().Error(Rule::kBadMember, step, "the member has had its turn",
                 "give the members in the order of Type::members()");
  }
  Stop();
}

void Assembly::RefuseUnfit(const TypeData& due, const TypeData& given,
                           TypeClass wanted) {
  const std::string_view noun = wanted == TypeClass::kSequence ? "a sequence"
                                : wanted == TypeClass::kEnum   ? "an enum"
                                                               : "a struct";
  const bool is_held = due.type_class == TypeClass::kAny;
  if (given.type_class == TypeClass::kVoid) {
    ReportWrongKind(
        walk(), due, Cat(noun, is_held ? " without its type" : ""),
        is_held ? "pass the type that the any is to hold" : HowToAdd(due),
        kRoot);
  } else if (is_held || &given == &due) {
    ReportWrongKind(walk(), given, noun, HowToAdd(given), kRoot);
  } else if (given.name == due.name) {
    ReportForeignType(walk(), given, kRoot);
  } else {
    ReportWrongKind(walk(), due, WithArticle(given.name),
                    Cat("use ", WithArticle(due.name)), kRoot);
  }
  Stop();
}

}  // namespace unomap::value_internal

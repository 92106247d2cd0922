// The Linker's second half: flattens bases into members and function ids.

#include <algorithm>

#include "absl/container/flat_hash_set.h"
#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/types/layout.h"
#include "lib/types/linker.h"

namespace unomap::types_internal {
namespace {

// Flattening is quadratic at worst. The office's API needs about 40,000.
constexpr std::size_t kMaxFlattened = 4'000'000;
constexpr std::size_t kFunctionIdCount = 65'536;

}  // namespace

absl::Status Linker::CountFlattened(const Pending& pending, std::size_t count) {
  flattened_ += count;
  if (flattened_ <= kMaxFlattened) return absl::OkStatus();
  return Blame(*pending.source,
               absl::ResourceExhaustedError(Cat(
                   "the types have more than ", kMaxFlattened,
                   " members and methods in all, inherited ones included")));
}

absl::Status Linker::Complete(const Pending& pending) {
  const TypeData& type = *pending.type;
  if (type.type_class == TypeClass::kEnum) return absl::OkStatus();
  const bool is_interface = type.type_class == TypeClass::kInterface;
  return Once(type.name, *pending.source,
              is_interface ? "it inherits from itself"
                           : "it inherits from itself or contains itself",
              [&] {
                for (const Type base : type.bases) {
                  UNOMAP_RETURN_IF_ERROR(Complete(base));
                }
                return is_interface ? FlattenMethods(pending)
                                    : FlattenMembers(pending);
              });
}

absl::Status Linker::Complete(Type type) {
  const auto pending = pending_.find(&DataOf(type));
  return pending == pending_.end() ? absl::OkStatus()
                                   : Complete(pending->second);
}

absl::Status Linker::FlattenMembers(const Pending& pending) {
  TypeData& type = *pending.type;
  for (const Member& member : pending.own_members) {
    if (HasMembers(member.type.type_class())) {
      UNOMAP_RETURN_IF_ERROR(Complete(member.type));
    }
  }
  type.members = pending.own_members;
  if (!type.bases.empty()) {
    const std::span<const Member> inherited = type.bases.front().members();
    UNOMAP_RETURN_IF_ERROR(CountFlattened(pending, inherited.size()));
    absl::flat_hash_set<std::string_view> names;
    for (const Member& member : inherited) names.insert(member.name);
    for (const Member& member : pending.own_members) {
      if (!names.contains(member.name)) continue;
      return Blame(*pending.source,
                   absl::InvalidArgumentError(
                       Cat("its base has a member ", member.name, " already")));
    }
    const std::span<Member> all =
        table_.NewArray<Member>(inherited.size() + pending.own_members.size());
    std::copy(pending.own_members.begin(), pending.own_members.end(),
              std::copy(inherited.begin(), inherited.end(), all.begin()));
    type.members = all;
  }
  if (type.by_name.empty())
    type.by_name = table_.NewIndex(type.members, kByName);
  return Blame(
      *pending.source,
      LayOut(type, table_.NewArray<MemberSlot>(type.members.size() + 1)));
}

absl::Status Linker::FlattenMethods(const Pending& pending) {
  TypeData& type = *pending.type;
  // Depth first, each interface where it is first reached.
  std::vector<Type> ancestry;
  absl::flat_hash_set<Type> seen;
  for (const Type base : type.bases) {
    const TypeData& data = DataOf(base);
    UNOMAP_RETURN_IF_ERROR(CountFlattened(pending, data.ancestry.size()));
    type.depth = std::max<std::uint16_t>(type.depth, data.depth + 1);
    for (const Type ancestor : data.ancestry) {
      if (type.bases.size() == 1 || seen.insert(ancestor).second) {
        ancestry.push_back(ancestor);
      }
    }
  }
  if (type.depth > kMaxDefinitionDepth) {
    return Blame(*pending.source, DefinitionTooDeep());
  }
  ancestry.push_back(HandleOf(type));
  const std::span<Type> kept = table_.NewArray<Type>(ancestry.size());
  std::copy(ancestry.begin(), ancestry.end(), kept.begin());
  type.ancestry = kept;

  std::size_t count = 0;
  for (const Type ancestor : ancestry) {
    count += DataOf(ancestor).own_methods.size();
  }
  if (count > kFunctionIdCount) {
    return Blame(*pending.source,
                 absl::ResourceExhaustedError(
                     "it has more methods than there are function ids"));
  }
  UNOMAP_RETURN_IF_ERROR(CountFlattened(pending, count));
  const std::span<Method> methods = table_.NewArray<Method>(count);
  std::size_t id = 0;
  for (const Type ancestor : ancestry) {
    for (const MethodData& method : DataOf(ancestor).own_methods) {
      methods[id] = TypeAccess::Bind(method, HandleOf(type), id);
      ++id;
    }
  }
  type.methods = methods;
  type.by_name = table_.NewIndex(type.methods, kByName);
  return absl::OkStatus();
}

absl::Status Linker::CheckServiceBases(const SourcedDefinition& source) {
  const auto* def = std::get_if<ServiceDef>(&source.definition.body);
  if (def == nullptr) return absl::OkStatus();
  return Once(source.definition.name, source, "it inherits from itself", [&] {
    for (const BaseDef& base : def->services) {
      if (base.optional) continue;
      UNOMAP_RETURN_IF_ERROR(
          CheckServiceBases(*table_.KnownEntry(base.name)->source));
    }
    return absl::OkStatus();
  });
}

}  // namespace unomap::types_internal

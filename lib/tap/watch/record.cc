#include "lib/tap/watch/record.h"

#include "lib/fixture/uno/uno_form.h"
#include "lib/json/writer.h"
#include "lib/remote/access.h"
#include "lib/text/format.h"

namespace unomap::tap_internal {
namespace {

std::string MemberFor(StatedObject object) {
  const std::string whole = object.ToJson();
  if (whole == "{}") return "";
  const DocumentKind* document = FindDocumentKind(object.services);
  object.services.clear();
  if (document != nullptr && object.ToJson() == "{}")
    return Cat(",\"on\":", JsonString(document->service));
  return Cat(",\"object\":", whole);
}

}  // namespace

Checked<std::string> RecordRequest(std::string_view name, const Call& request,
                                   const StatedObject& object,
                                   std::string_view office_version,
                                   const Limits& limits) {
  std::string line =
      Cat("{\"name\":", JsonString(name),
          ",\"method\":", JsonString(QualifiedName(request.method)),
          office_version.empty()
              ? ""
              : Cat(",\"office_version\":", JsonString(office_version)),
          MemberFor(object), ",\"uno\":");
  // The line must be one that the fixtures' reader takes.
  Limits bounds = limits;
  bounds.max_bytes = std::min(limits.max_bytes, limits.max_file_bytes / 4);
  Walk walk(bounds);
  WriteUnoForm(walk, {.type = {}, .method = request.method}, request, line);
  if (walk.ok() && line.size() > bounds.max_bytes)
    walk.Spend(line.size(), kRoot);
  return walk.Finish(std::move(line += '}'));
}

}  // namespace unomap::tap_internal

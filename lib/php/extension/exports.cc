#include "lib/php/extension/exports.h"

#include "lib/php/extension/classes.h"
#include "lib/php/extension/session.h"

namespace unomap::extension_internal {
namespace {

std::vector<Zval> AdoptAll(const std::vector<void*>& taken) {
  std::vector<Zval> values;
  values.reserve(taken.size());
  for (void* each : taken)
    values.push_back(Zval::Adopt(static_cast<zend_refcounted*>(each)));
  return values;
}

}  // namespace

std::string_view PhpExports::Offer(zend_refcounted* counted,
                                   const std::vector<std::string>& interfaces,
                                   std::shared_ptr<ByteStream> stream,
                                   Scratch& scratch) {
  Exports& exports = session_.office().exports();
  remote::Handle held = exports.Find(session_.connection(), counted);
  if (!held.has_object()) {
    held = exports.Offer(session_.connection(), counted, interfaces,
                         [this, stream = std::move(stream)](
                             void* called, const remote::Callback& callback) {
                           return AnswerCallback(
                               session_, static_cast<zend_refcounted*>(called),
                               stream.get(), callback);
                         });
    if (held.ok()) GC_ADDREF(counted);
    session_.Require(held.status());
  }
  return scratch.objects.emplace_back(std::move(held)).oid();
}

std::string_view PhpExports::Offer(zend_object& object, Scratch& scratch) {
  return Offer(reinterpret_cast<zend_refcounted*>(&object),
               FactsOf(*object.ce).interfaces, nullptr, scratch);
}

std::optional<std::string_view> PhpExports::Offer(zend_resource& resource,
                                                  Scratch& scratch) {
  const std::optional<ExportedStream> stream = ExportStream(resource);
  if (!stream) return std::nullopt;
  return Offer(reinterpret_cast<zend_refcounted*>(&resource),
               InterfacesOfStream(stream->abilities), stream->bytes, scratch);
}

std::optional<Zval> PhpExports::Find(std::string_view oid) const {
  auto* counted =
      static_cast<zend_refcounted*>(session_.office().exports().ObjectOf(oid));
  if (counted == nullptr) return std::nullopt;
  GC_ADDREF(counted);
  return Zval::Adopt(counted);
}

void PhpExports::Sweep() {
  for (Zval& each : AdoptAll(session_.office().exports().TakeReleased()))
    RunPhp([&] { each = {}; });
}

void PhpExports::Clear() { AdoptAll(session_.office().exports().TakeAll()); }

}  // namespace unomap::extension_internal

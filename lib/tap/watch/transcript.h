#ifndef UNOMAP_LIB_TAP_WATCH_TRANSCRIPT_H_
#define UNOMAP_LIB_TAP_WATCH_TRANSCRIPT_H_

#include "lib/fixture/stated_object.h"
#include "lib/office/live/interview.h"

namespace unomap::tap_internal {

// Passes a check's questions on, and writes the answers down for a record.
class Transcriber : public LiveCalledObject {
 public:
  Transcriber(Interview& object, StatedObject& transcript)
      : object_(object), transcript_(transcript) {}

  Interview& interview() override { return object_; }
  std::vector<std::string> Services() override;
  std::optional<std::vector<PropertyDef>> Properties(
      std::string_view name) override;
  std::optional<Type> HeldType(std::string_view property) override;
  std::optional<Extent> RangeSize() override;
  std::optional<Type> ElementType() override;
  std::optional<bool> HasElement(std::string_view name) override;
  std::vector<std::string> ElementNames() override;
  std::optional<bool> HasStyle(std::string_view family,
                               std::string_view name) override;
  std::vector<std::string> StyleNames(std::string_view family) override;
  std::optional<bool> ArgumentImplements(std::string_view oid,
                                         Type interface_type) override;

 private:
  Interview& object_;
  StatedObject& transcript_;
};

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_WATCH_TRANSCRIPT_H_

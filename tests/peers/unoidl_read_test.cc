#include "tests/peers/idl_text.h"
#include "tests/support/testing.h"
#include "unomap/type_files.h"

namespace unomap::test {
namespace {

TEST(UnoidlRead, PrintsWhatWeLoadFromTheOfficesRegistries) {
  const std::vector<std::string> paths = Must(FindOfficeTypes());
  ASSERT_EQ(paths.size(), 3);
  std::map<std::string, std::string> real;
  std::string so_far;
  for (const std::string& path : paths)
    real.merge(UnoidlRead(so_far += " " + path));
  for (const Definition* ours : OfficeApi().definitions()) {
    if (ours->name.starts_with("unomap.")) continue;
    EXPECT_EQ(IdlText(*ours), real[ours->name]);
    real.erase(ours->name);
  }
  EXPECT_THAT(real, ::testing::IsEmpty());
}

}  // namespace
}  // namespace unomap::test

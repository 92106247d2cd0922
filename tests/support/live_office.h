#ifndef UNOMAP_TESTS_SUPPORT_LIVE_OFFICE_H_
#define UNOMAP_TESTS_SUPPORT_LIVE_OFFICE_H_

namespace unomap::test {

// The loopback port of a headless office with a profile of its own. The first
// call starts it, or throws; it is stopped when the test program ends.
int LiveOfficePort();

}  // namespace unomap::test

#endif  // UNOMAP_TESTS_SUPPORT_LIVE_OFFICE_H_

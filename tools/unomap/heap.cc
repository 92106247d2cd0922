#include "tools/unomap/heap.h"

#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace unomap::cli {

void PrepareHeap() {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
  constexpr std::size_t kHugePage = std::size_t{2} << 20;
  constexpr std::size_t kSize = 8 * kHugePage;
  // NOLINTBEGIN(concurrency-mt-unsafe): there is one thread.
  mallopt(M_MMAP_THRESHOLD, 2 * kSize - 1);
  mallopt(M_TRIM_THRESHOLD, 4 * kSize);
  // NOLINTEND(concurrency-mt-unsafe)
  // A freed block stays in the heap, and later allocations are cut from it.
  char* block = static_cast<char*>(std::malloc(kSize));
  if (block == nullptr) return;
  const std::size_t skipped =
      -reinterpret_cast<std::uintptr_t>(block) % kHugePage;
  madvise(block + skipped, kSize - kHugePage, MADV_HUGEPAGE);
  std::free(block);
#endif
}

void KeepHeapSmall() {
#ifdef __GLIBC__
  constexpr int kLargestKept = 8 << 20;
  // NOLINTBEGIN(concurrency-mt-unsafe): there is one thread.
  mallopt(M_MMAP_THRESHOLD, kLargestKept);
  mallopt(M_TRIM_THRESHOLD, 2 * kLargestKept);
  // NOLINTEND(concurrency-mt-unsafe)
#endif
}

}  // namespace unomap::cli

#ifndef UNOMAP_TOOLS_UNOMAP_HEAP_H_
#define UNOMAP_TOOLS_UNOMAP_HEAP_H_

namespace unomap::cli {

// Asks for huge pages under the heap that the office's types will fill. Page
// faults are otherwise half of a short run. Does nothing where it cannot.
void PrepareHeap();

// For a command that runs for long, before it starts a thread: what a large
// value has taken goes back to the system.
void KeepHeapSmall();

}  // namespace unomap::cli

#endif  // UNOMAP_TOOLS_UNOMAP_HEAP_H_

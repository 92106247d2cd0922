#ifndef UNOMAP_LIB_REMOTE_LINK_CONTEXT_SCOPE_H_
#define UNOMAP_LIB_REMOTE_LINK_CONTEXT_SCOPE_H_

#include <utility>

#include "lib/remote/link/objects.h"

namespace unomap::remote_internal {

// While it lives, this thread's single requests on the link of `context` carry
// that as their com.sun.star.uno.XCurrentContext. It may be null, and must
// otherwise be held as that interface.
class ContextScope {
 public:
  explicit ContextScope(const ObjectState* context)
      : outer_(std::exchange(current_, context)) {}
  ContextScope(const ContextScope&) = delete;
  ContextScope& operator=(const ContextScope&) = delete;
  ~ContextScope() { current_ = outer_; }

  // Null unless there is one on that link.
  static const ObjectState* On(const Link& link) {
    return current_ != nullptr && current_->link.get() == &link ? current_
                                                                : nullptr;
  }

 private:
  static inline thread_local const ObjectState* current_ = nullptr;
  const ObjectState* outer_;
};

}  // namespace unomap::remote_internal

#endif  // UNOMAP_LIB_REMOTE_LINK_CONTEXT_SCOPE_H_

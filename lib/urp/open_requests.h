#ifndef UNOMAP_LIB_URP_OPEN_REQUESTS_H_
#define UNOMAP_LIB_URP_OPEN_REQUESTS_H_

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "unomap/type.h"

namespace unomap::urp_internal {

// One direction's requests that await a reply: a stack for each thread. There
// are about as many as threads, so a search is short.
class OpenRequests {
 public:
  struct Request {
    std::string thread;
    Method method;
    bool is_negotiation = false;
    // Counts the requests of both directions.
    std::uint64_t order = 0;
  };

  std::size_t size() const { return size_; }

  void Push(std::string_view thread, const Method& method, bool is_negotiation,
            std::uint64_t order) {
    if (size_ == requests_.size()) requests_.emplace_back();
    Request& request = requests_[size_++];
    request.thread = thread;
    request.method = method;
    request.is_negotiation = is_negotiation;
    request.order = order;
  }

  // The thread's latest, or null.
  Request* Top(std::string_view thread) {
    for (std::size_t i = size_; i-- > 0;) {
      if (requests_[i].thread == thread) return &requests_[i];
    }
    return nullptr;
  }

  void Pop(Request& top) {
    std::rotate(&top, &top + 1, requests_.data() + size_--);
  }

 private:
  // Those past `size_` keep their memory for later ones.
  std::vector<Request> requests_;
  std::size_t size_ = 0;
};

}  // namespace unomap::urp_internal

#endif  // UNOMAP_LIB_URP_OPEN_REQUESTS_H_

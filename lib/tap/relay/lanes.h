#ifndef UNOMAP_LIB_TAP_RELAY_LANES_H_
#define UNOMAP_LIB_TAP_RELAY_LANES_H_

// The requests that are under way on one of URP's threads.

#include <list>
#include <memory>
#include <optional>

#include "lib/tap/relay/inquiry.h"
#include "lib/tap/watch/witness.h"

namespace unomap::tap_internal {

// What the review of a client's call needs of its request.
struct Aftermath {
  WireMessage request;
  // How often the client had released the object called.
  std::size_t releases = 0;
  bool is_wanted = false;
  bool is_foretold = false;
  // Once the office has answered.
  WireMessage reply = {};
  Sighting sighting = {};
  Ending ending = {};
};

// A request that has been sent.
struct OpenCall {
  Method method;
  // Nothing for the protocol's own, and for a query.
  std::optional<Sighting> sighting = {};
  // For a query: where its reply goes. They are its held call's.
  Answers* answers = nullptr;
  // Whether its reply makes current contexts travel.
  bool commits_contexts = false;
  std::unique_ptr<Aftermath> aftermath = {};
};

// A client's request that has not been sent yet, or else whose reply it has not
// been given yet.
struct HeldCall {
  WireMessage message;
  std::unique_ptr<Answers> answers;
  // Whether it is known to wait for the replies to all that is open.
  bool waits = false;
  // What it counts against the backlog.
  std::size_t cost = 0;
  // Set in the second case. Its request is then `message`.
  std::unique_ptr<Aftermath> aftermath = {};
};

// Requests that one side has made in a row, which are answered in order.
struct Frame {
  Side sender;
  std::list<OpenCall> open = {};
  std::list<HeldCall> held = {};
};

// Each frame is served within a call of the one before.
struct Lane {
  struct Place {
    Frame* frame;
    std::list<OpenCall>::iterator call;
  };

  // The frame that a new request of `sender` joins.
  Frame& FrameFor(Side sender) {
    if (frames.empty() || frames.back().sender != sender)
      frames.push_back({sender});
    return frames.back();
  }

  // The request that a reply from `replier` is for.
  std::optional<Place> Answered(Side replier) {
    for (auto frame = frames.rbegin(); frame != frames.rend(); ++frame) {
      if (frame->sender == replier || frame->open.empty()) continue;
      // While the first waits for its callback, the next are served.
      const bool skips = frame != frames.rbegin() && frame->open.size() > 1;
      return Place{&*frame, std::next(frame->open.begin(), skips ? 1 : 0)};
    }
    return std::nullopt;
  }

  // The call within which the last frame is served, or null.
  Sighting* Outer() {
    for (auto frame = std::next(frames.rbegin()); frame != frames.rend();
         ++frame) {
      if (frame->open.empty()) continue;
      std::optional<Sighting>& sighting = frame->open.front().sighting;
      return sighting ? &*sighting : nullptr;
    }
    return nullptr;
  }

  void DropEmptyFrames() {
    while (!frames.empty() && frames.back().open.empty() &&
           frames.back().held.empty())
      frames.pop_back();
  }

  std::list<Frame> frames;
};

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_RELAY_LANES_H_

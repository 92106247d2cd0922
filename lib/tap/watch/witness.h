#ifndef UNOMAP_LIB_TAP_WATCH_WITNESS_H_
#define UNOMAP_LIB_TAP_WATCH_WITNESS_H_

#include <array>
#include <atomic>
#include <optional>
#include <string>

#include "lib/fixture/stated_object.h"
#include "lib/office/display/secrets.h"
#include "lib/office/outcomes/loose_ends.h"
#include "lib/remote/link/deadline.h"
#include "lib/tap/observer.h"
#include "lib/tap/watch/objects.h"

namespace unomap::tap_internal {

// Whether bridges make such calls by themselves.
bool IsIntrospection(const Method& method);

// A request's values, and what the check made of them.
struct Verdict {
  // Nothing if they are not wanted, or cannot be read.
  std::optional<Call> call = {};
  std::vector<Diagnostic> diagnostics = {};
  // Filled only for a record.
  StatedObject object = {};
  // Whether its reply must be reviewed even if it is no failure.
  bool wants_outcome = false;

  bool has_error() const;
};

// A request that awaits its reply.
struct Sighting {
  SeenCall call;
  Clock::time_point start;
  bool was_interrupted = false;
  bool ends_office = false;
  Secrets secrets;
  // For the objects in the reply.
  std::string noun;
  std::weak_ptr<SeenObject> document;
  std::shared_ptr<Facts> facts;
  std::optional<std::size_t> cell;
  // Whether it writes, if it is for a single cell.
  std::optional<bool> writes_cell;
};

// What the witnesses of one tap share.
struct CommonNotes {
  std::atomic<std::size_t> connections = 0;
  // Whether a client has asked for that, and has not been refused.
  std::atomic<bool> is_office_ending = false;
};

// Tells an observer of one connection's messages, and keeps track of the
// objects in them. It changes nothing on the wire.
class Witness {
 public:
  // A connection gets its number once there is something to
  // tell, so that a mere probe of the port takes none.
  Witness(const TapOptions& options, Observer& observer, CommonNotes& common,
          std::string office_version)
      : options_(options),
        observer_(observer),
        common_(common),
        office_version_(std::move(office_version)) {}
  Witness(const Witness&) = delete;
  Witness& operator=(const Witness&) = delete;
  ~Witness();

  ObjectTable& objects() { return objects_; }
  void Notice(std::string_view text) { observer_.OnNotice(Number(), text); }

  bool WantsValues(Side sender, const WireMessage& request) const;
  // `outer` is the call that waits for this one, or null. The values lie in
  // `arena`, and lose their passwords.
  Sighting SeeRequest(Side sender, const WireMessage& request, Verdict& verdict,
                      Arena& arena, std::size_t depth, Sighting* outer);

  static bool WantsValues(const Sighting& request, const WireMessage& reply);
  // End must follow, once the reply is passed on.
  Ending SeeReply(Sighting& request, const WireMessage& reply,
                  std::optional<Call> values, Arena& arena);
  void SeeFindings(Sighting& request, const Call& values,
                   std::span<const Diagnostic> found);
  void End(const Sighting& request, Ending ending);
  void SeeLooseEnd(const LooseEnd& end);
  // For a request that gets no reply from its receiver.
  void SeeEnd(const Sighting& request, Ending::Kind kind);
  // For the one during which the office has hung up.
  void SeeLoss(Sighting request);

 private:
  // The cells that are read, or those that are written.
  struct CellCount {
    CellLoop loop;
    std::optional<std::size_t> last;
  };

  std::size_t Number();
  bool IsTraced(const WireMessage& request) const;
  std::size_t ThreadNumber(const std::string& thread);
  void Foresee(const WireMessage& request, const Call& call,
               const std::string& arguments, Sighting& sighting);
  void Record(const std::string& name, Verdict& verdict);

  const TapOptions& options_;
  Observer& observer_;
  CommonNotes& common_;
  // For the record.
  const std::string office_version_;
  std::size_t number_ = 0;
  ObjectTable objects_;
  absl::flat_hash_map<std::string, std::size_t> threads_;
  std::size_t thread_count_ = 0;
  std::array<CellCount, 2> cells_ = {};
};

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_WATCH_WITNESS_H_

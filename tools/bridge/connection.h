#ifndef UNOMAP_TOOLS_BRIDGE_CONNECTION_H_
#define UNOMAP_TOOLS_BRIDGE_CONNECTION_H_

// An example of a bridge: blocking calls over one socket, on the public API.

#include <functional>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "unomap/literal.h"
#include "unomap/urp_session.h"

namespace example {

// Each method throws std::runtime_error if it cannot do its job. After a
// refused argument or a UNO exception, the connection is still good.
class Connection {
 public:
  // Answers a request to one of our own objects.
  using Server = std::function<unomap::Checked<unomap::Call>(
      const unomap::urp::Message&, unomap::Arena&)>;

  // To an office on this machine.
  Connection(const unomap::Registry& types, int port);
  Connection(const Connection&) = delete;
  Connection& operator=(const Connection&) = delete;
  ~Connection();

  void set_server(Server server) { server_ = std::move(server); }

  // These results live, and these objects are held, until Release.
  unomap::Value Create(const std::string& service);
  // Takes "Interface::method", and first asks the object for that interface.
  unomap::Call Invoke(const unomap::Value& object, std::string_view method,
                      const std::vector<unomap::Literal>& arguments = {});
  unomap::Value Query(const unomap::Value& object, unomap::Type type);
  void Release();

  // One request, and its reply or exception.
  unomap::Call Exchange(const unomap::urp::Address& address,
                        const unomap::Call& request, unomap::Arena& arena);

 private:
  void Serve(const unomap::urp::Message& request, unomap::Arena& arena);
  void Flush();
  void Read();

  unomap::Registry types_;
  std::string thread_;
  unomap::urp::Session session_;
  int socket_ = -1;
  Server server_;
  unomap::Arena arena_;
  unomap::Arena manager_arena_;
  unomap::Value manager_;
  std::vector<std::byte> piece_;
  std::vector<std::pair<unomap::Type, std::string>> held_;
};

// The result, or an exception with the reason why there is none.
template <typename T>
T Need(absl::StatusOr<T> result) {
  if (!result.ok())
    throw std::runtime_error(std::string(result.status().message()));
  return *std::move(result);
}
template <typename T>
T Need(const unomap::Checked<T>& result) {
  if (!result.ok()) throw std::runtime_error(result.ToString());
  return *result;
}

}  // namespace example

#endif  // UNOMAP_TOOLS_BRIDGE_CONNECTION_H_

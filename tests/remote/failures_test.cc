// Reaching an office, losing it, and peers that are none.

#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>
#include <future>

#include "lib/remote/link/where.h"
#include "tests/remote/office.h"
#include "unomap/headless_office.h"

namespace unomap::test {
namespace {

using remote_internal::FileDescriptor;
using std::chrono::milliseconds;

// Takes one client on the IPv6 loopback address, and runs `serve` for it.
class Peer {
 public:
  explicit Peer(const std::function<void(int client)>& serve)
      : listener_(socket(AF_INET6, SOCK_STREAM, 0)) {
    sockaddr_in6 address = {AF_INET6, 0, 0, in6addr_loopback, 0};
    auto* generic = reinterpret_cast<sockaddr*>(&address);
    socklen_t size = sizeof(address);
    if (bind(listener_.get(), generic, size) != 0 ||
        listen(listener_.get(), 1) != 0 ||
        getsockname(listener_.get(), generic, &size) != 0)
      throw std::runtime_error("cannot listen on ::1");
    port = std::to_string(ntohs(address.sin6_port));
    thread_ = std::thread([this, serve] {
      const FileDescriptor client(accept(listener_.get(), nullptr, nullptr));
      const int on = 1;
      setsockopt(client.get(), IPPROTO_TCP, TCP_NODELAY, &on, sizeof(on));
      serve(client.get());
    });
  }
  ~Peer() {
    shutdown(listener_.get(), SHUT_RDWR);
    thread_.join();
  }

  std::string port;

 private:
  FileDescriptor listener_;
  std::thread thread_;
};

void DrainClient(int client) {
  for (char byte = 0; recv(client, &byte, 1, 0) > 0;) {
  }
}

void RelayByteByByte(int client) {
  const FileDescriptor office = Must(remote_internal::Dial(
      {.port = LiveOfficePort()}, remote_internal::kNever));
  for (pollfd ends[] = {{client, POLLIN, 0}, {office.get(), POLLIN, 0}};
       poll(ends, 2, -1) > 0;) {
    const int from = ends[0].revents != 0 ? 0 : 1;
    char byte = 0;
    if (recv(ends[from].fd, &byte, 1, 0) <= 0) return;
    send(ends[1 - from].fd, &byte, 1, MSG_NOSIGNAL);
  }
}

std::size_t EntriesIn(const char* folder) {
  return std::distance(std::filesystem::directory_iterator(folder), {});
}
std::size_t Threads() { return EntriesIn("/proc/self/task"); }
std::size_t OpenFilesAndThreads() {
  return EntriesIn("/proc/self/fd") + Threads();
}

TEST(Where, EachFormReachesTheOffice) {
  const std::string port = std::to_string(LiveOfficePort());
  for (const std::string& where :
       {port, "127.0.0.1:" + port, "localhost:" + port,
        "socket,host=127.0.0.1,port=" + port,
        "Socket,Port=" + port + ",tcpNoDelay=1;urp;",
        "uno:socket,host=localhost,port=" + port +
            ";urp;StarOffice.ComponentContext"}) {
    EXPECT_TRUE(ConnectTo(where).Create("com.sun.star.io.Pipe").has_object())
        << where;
  }
  const Connection office =
      ConnectTo("uno:socket,port=" + port + ";urp;StarOffice.ServiceManager");
  EXPECT_TRUE(Must(office.root().Is("com.sun.star.lang.XMultiServiceFactory")));
  EXPECT_TRUE(office.Create("com.sun.star.io.Pipe").has_object());
  EXPECT_THAT(
      StatusOf(Connection::Open("uno:socket,port=" + port + ";urp;Nothing")),
      HasSubstr("has no object named \"Nothing\""));
}

TEST(Where, AnErrorNamesItAndTheCause) {
  const std::pair<std::string, const char*> rows[] = {
      {"", "no port"},
      {"70000", "no port"},
      {"localhost", "no port"},
      {"socket,host=localhost", "the port is missing"},
      {"pipe,nme=a", "the name is missing"},
      {"tcp,port=1", "neither socket nor pipe"},
      {"uno:socket,port=1;iiop;x", "not urp"},
      {"pipe,name=" + std::string(120, 'a'), "too long"},
      {"pipe,name=unomap-none", "cannot connect"},
  };
  for (const auto& [where, cause] : rows)
    EXPECT_THAT(StatusOf(Connection::Open(where)),
                AllOf(HasSubstr(where + ": "), HasSubstr(cause)));
}

TEST(Peer, ThatSendsAByteAtATimeOverIpv6IsUnderstood) {
  for (const char* start : {"[::1]:", "socket,host=::1,port="}) {
    const Peer peer(RelayByteByByte);
    const Connection office = ConnectTo(start + peer.port);
    EXPECT_EQ(Must(Echo(office.Create("com.sun.star.script.Converter"), "größe")
                       .As<std::string>()),
              "größe");
  }
}

TEST(Peer, ThatSpeaksTextIsNamedWhateverTheLimit) {
  const Peer peer([](int client) {
    send(client, "HTTP/1.1", 8, MSG_NOSIGNAL);
    DrainClient(client);
  });
  EXPECT_THAT(StatusOf(Connection::Open(
                  "[::1]:" + peer.port,
                  {.limits = {.max_block_bytes = std::size_t{1} << 31}})),
              HasSubstr("check that the peer speaks URP"));
}

TEST(Peer, ThatIsNoOfficeIsNamedAndLeaksNothing) {
  const auto saying = [](const std::string& bytes) {
    return [bytes](int client) {
      send(client, bytes.data(), bytes.size(), MSG_NOSIGNAL);
      DrainClient(client);
    };
  };
  const std::pair<std::function<void(int)>, const char*> rows[] = {
      {DrainClient, "does not answer"},
      {saying("HTTP/1.1 400 Bad Request\r\n\r\n"),
       "check that the peer speaks URP"},
      {saying(std::string("\0\0\0\2\0\0\0\1\xFF\xFF", 10)), "cannot be read"},
      {saying(std::string("\0\0\1\0\0\0\0\1half", 12)), "does not answer"},
      {saying(std::string(8, '\0')), "has closed the connection"},
      {[](int client) {
         shutdown(client, SHUT_WR);
         DrainClient(client);
       },
       "has closed the connection"},
  };
  // A sanitizer starts a thread of its own with the first of ours.
  std::thread([] {}).join();
  const std::size_t before = OpenFilesAndThreads();
  for (const auto& [serve, cause] : rows) {
    const Peer peer(serve);
    EXPECT_THAT(
        StatusOf(Connection::Open("[::1]:" + peer.port,
                                  {.connect_timeout = milliseconds(500)})),
        AllOf(HasSubstr("[::1]:" + peer.port + ": "), HasSubstr(cause)));
  }
  EXPECT_TRUE(Eventually([&] { return OpenFilesAndThreads() <= before; }));
}

TEST(HeadlessOffice, StoppedAndThenKilledInMidCall) {
  std::thread([] {}).join();
  const std::size_t before = OpenFilesAndThreads();
  {
    const remote::HeadlessOffice process =
        Must(remote::HeadlessOffice::Start());
    const Connection office = Must(Connection::Open(process.where()));
    const Handle converter =
        Must(office.Create("com.sun.star.script.Converter"));
    const Handle pipe = Must(office.Create("com.sun.star.io.Pipe"));
    Must(pipe.Call("available"));
    Must(Echo(converter, 0));
    std::vector<std::future<Result>> waiting;
    waiting.reserve(3);
    for (int i = 0; i < 3; ++i)
      waiting.push_back(
          std::async([&] { return pipe.Call("readBytes", {1}); }));

    kill(process.process_id(), SIGSTOP);
    // The signal takes a moment to arrive.
    EXPECT_TRUE(Eventually([&] {
      return absl::IsDeadlineExceeded(
          Echo(converter, 1, milliseconds(100)).status());
    }));
    for (const Result& result :
         {Echo(converter, std::string(8 << 20, 'x'), milliseconds(100)),
          converter.Call("com.sun.star.frame.XModel::getURL", {},
                         milliseconds(100))})
      EXPECT_TRUE(absl::IsDeadlineExceeded(result.status())) << result.status();
    kill(process.process_id(), SIGCONT);
    EXPECT_EQ(Echo(converter, 2).value(), Value::Of(2));

    kill(process.process_id(), SIGKILL);
    for (std::future<Result>& each : waiting) {
      const absl::Status status = each.get().status();
      EXPECT_TRUE(absl::IsUnavailable(status));
      EXPECT_THAT(MessageOf(status),
                  StartsWith(process.where() + ": the office"));
    }
    EXPECT_EQ(Echo(converter, 3).status(), office.status());
  }
  EXPECT_TRUE(Eventually([&] { return OpenFilesAndThreads() <= before; }));
}

TEST(Closing, LeavesNoThreadToAHandle) {
  const std::string where = std::to_string(LiveOfficePort());
  std::thread([] {}).join();
  const std::size_t before = Threads();
  const Handle kept = Must(Connection::Open(where)).root();
  EXPECT_TRUE(absl::IsUnavailable(kept.Call("getServiceManager").status()));
  EXPECT_TRUE(Eventually([&] { return Threads() <= before; }));
}

TEST(HeadlessOffice, IsPrivateAndLeavesNothingBehind) {
  // It outlives the thread that starts it.
  remote::HeadlessOffice process =
      std::async(std::launch::async, [] {
        return Must(remote::HeadlessOffice::Start());
      }).get();
  const std::string pipe = remote_internal::PathOfPipe(
      Must(remote_internal::Where::Parse(process.where())).pipe);
  struct stat mode = {};
  ASSERT_EQ(stat(pipe.c_str(), &mode), 0);
  EXPECT_EQ(mode.st_mode & (S_IRWXG | S_IRWXO), 0);
  const Connection office = ConnectTo(process.where());
  const std::string profile =
      Must(office.Create("com.sun.star.util.PathSubstitution")
               .Call("getSubstituteVariableValue", {"$(user)"})
               .As<std::string>())
          .substr(7);
  EXPECT_TRUE(std::filesystem::exists(profile));
  const int id = process.process_id();
  process.Stop();
  EXPECT_NE(kill(id, 0), 0);
  EXPECT_FALSE(std::filesystem::exists(profile) ||
               std::filesystem::exists(pipe));
  EXPECT_TRUE(Eventually([&] { return !office.status().ok(); }));
}

}  // namespace
}  // namespace unomap::test

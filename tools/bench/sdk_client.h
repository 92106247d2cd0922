#ifndef UNOMAP_TOOLS_BENCH_SDK_CLIENT_H_
#define UNOMAP_TOOLS_BENCH_SDK_CLIENT_H_

// What the clients on LibreOffice's C++ SDK share. The script `sdk` compiles
// them.

#include <com/sun/star/bridge/UnoUrlResolver.hpp>
#include <com/sun/star/lang/XMultiServiceFactory.hpp>
#include <cppuhelper/bootstrap.hxx>
#include <cstdlib>
#include <iostream>
#include <string>

namespace unomap::bench {

using ServiceManager = css::uno::Reference<css::lang::XMultiServiceFactory>;

// Connects by the connection string that is the one argument, calls `run`, and
// exits.
[[noreturn]] inline void RunSdkClient(int argc, char** argv,
                                      void (*run)(const ServiceManager&)) {
  try {
    if (argc != 2)
      throw css::uno::RuntimeException(
          "the one argument is a connection string");
    const auto resolver = css::bridge::UnoUrlResolver::create(
        cppu::defaultBootstrap_InitialComponentContext());
    const std::string url =
        std::string("uno:") + argv[1] + ";urp;StarOffice.ServiceManager";
    run(ServiceManager(resolver->resolve(rtl::OUString::fromUtf8(url.c_str())),
                       css::uno::UNO_QUERY_THROW));
  } catch (const css::uno::Exception& error) {
    std::cerr << argv[0] << ": " << error.Message.toUtf8().getStr() << "\n";
    std::_Exit(1);
  }
  // The bridge's threads are still running.
  std::_Exit(0);
}

}  // namespace unomap::bench

#endif  // UNOMAP_TOOLS_BENCH_SDK_CLIENT_H_

// As echo.cc, but on LibreOffice's C++ SDK.

#include <com/sun/star/awt/Point.hpp>
#include <com/sun/star/awt/Size.hpp>
#include <com/sun/star/beans/PropertyValue.hpp>
#include <com/sun/star/script/XTypeConverter.hpp>
#include <ctime>

#include "tools/bench/sdk_client.h"

namespace {

using css::uno::Any;
using css::uno::Reference;
using css::uno::Sequence;
using css::uno::UNO_QUERY_THROW;
using rtl::OUString;

template <typename Make>
auto SequenceOf(int count, Make make) {
  Sequence<decltype(make(0))> sequence(count);
  auto* elements = sequence.getArray();
  for (int i = 0; i < count; ++i) elements[i] = make(i);
  return sequence;
}

OUString Numbered(const char* text, sal_Int64 number) {
  return OUString::fromUtf8(text).concat(OUString::number(number));
}

void Run(const unomap::bench::ServiceManager& manager) {
  const Reference<css::script::XTypeConverter> converter(
      manager->createInstance("com.sun.star.script.Converter"),
      UNO_QUERY_THROW);
  const auto measure = [&](const char* name, int rounds, const auto& sequence) {
    const Any value(sequence);
    Any reply;
    std::clock_t start = 0;
    for (int round = -3; round < rounds; ++round) {
      if (round == 0) start = std::clock();
      reply = converter->convertTo(value, cppu::UnoType<Any>::get());
    }
    std::cout << name << " "
              << 1.0 * (std::clock() - start) / CLOCKS_PER_SEC / rounds
              << std::endl;
    if (reply != value) throw css::uno::RuntimeException("the echo differs");
  };
  measure("props", 5000, SequenceOf(16, [](int i) {
            const Any values[] = {Any(true), Any(i),
                                  Any(OUString("writer_pdf_Export")),
                                  Any(css::awt::Size(21000, i))};
            return css::beans::PropertyValue(
                Numbered("Property", 1000 + i), 0, values[i % 4],
                css::beans::PropertyState_DIRECT_VALUE);
          }));
  measure(
      "cells", 20, SequenceOf(1000, [](int row) {
        return SequenceOf(100, [&](int column) {
          return column % 2 == 0
                     ? Any(row + column / 128.0)
                     : Any(Numbered("cell ", 1'000'000 + 100 * row + column));
        });
      }));
  measure("doubles", 20, SequenceOf(1'000'000, [](int i) { return i + 0.5; }));
  measure("points", 20,
          SequenceOf(100'000, [](int i) { return css::awt::Point(i, -i); }));
  measure("strings", 20, SequenceOf(100'000, [](int i) {
            return Numbered(
                i % 10 == 0 ? "größe 日本語 text" : "plain old text",
                1'000'000'000 + i);
          }));
}

}  // namespace

int main(int argc, char** argv) {
  unomap::bench::RunSdkClient(argc, argv, Run);
}

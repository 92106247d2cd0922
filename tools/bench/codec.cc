// The codec on each workload. `--dump=FOLDER` writes them out for the peers.

#include <benchmark/benchmark.h>

#include <cstring>
#include <fstream>
#include <functional>
#include <string>
#include <vector>

#include "tools/bench/workloads.h"
#include "unomap/type_files.h"
#include "unomap/urp_java.h"

namespace unomap::bench {
namespace {

// One workload in each form, and both ends of a connection with warm caches.
struct Bench {
  Bench(std::string_view name, std::size_t scale)
      : own(MakeOwnData(name, scale)),
        value(MakeWorkload(registry, name, scale, kept)),
        java_value(*mapper.ToJava(value.type(), value, kept)) {
    good = encoder.Encode(value.type(), value, cold).ok() &&
           encoder.Encode(value.type(), value, warm).ok() &&
           decoder.Decode(value.type(), cold.bytes(), arena).ok() &&
           *decoder.Decode(value.type(), warm.bytes(), arena) == value &&
           value.size() > 0;
    std::visit([&]<typename T>(const T& data) { BindTo(data); }, own);
  }

  template <typename T>
  void BindTo(const T& data) {
    const Binding<T> binding = *Bind<T>(registry);
    add_bound = [binding, &data](Builder& builder) {
      binding.AddTo(builder, data);
    };
    // New data each time, as Java makes new objects.
    read_bound = [binding](const Value& decoded) {
      T copy;
      return binding.FromUno(decoded, copy).ok();
    };
  }

  bool BuildEncode() {
    out.Clear();
    urp::WireBuilder builder(type, encoder);
    Build(builder, own_types, own);
    return builder.Finish(out).ok();
  }
  bool BindEncode() {
    arena.Reset();
    ValueBuilder builder(type, arena);
    add_bound(builder);
    return EncodeIfOk(builder.Finish());
  }
  bool ValueEncode() {
    arena.Reset();
    ValueBuilder builder(type, arena);
    Build(builder, own_types, own);
    return EncodeIfOk(builder.Finish());
  }
  bool LiteralEncode() {
    arena.Reset();
    return EncodeIfOk(MakeValue(type, LiteralOf(own_types, own), arena));
  }
  bool EncodeIfOk(const Checked<Value>& built) {
    out.Clear();
    return built.ok() && encoder.Encode(type, *built, out).ok();
  }
  bool DecodeBind() {
    arena.Reset();
    const Checked<Value> decoded = decoder.Decode(type, warm.bytes(), arena);
    return decoded.ok() && read_bound(*decoded);
  }
  bool Encode() {
    out.Clear();
    return encoder.Encode(type, value, out).ok();
  }
  bool Decode() {
    arena.Reset();
    return decoder.Decode(type, warm.bytes(), arena).ok();
  }
  bool JavaEncode() {
    out.Clear();
    return codec.Encode(encoder, type, java_value, out).ok();
  }
  bool JavaDecode() {
    arena.Reset();
    return codec.Decode(decoder, type, warm.bytes(), arena).ok();
  }
  bool Copy() {
    out.Clear();
    out.Append(warm.bytes());
    return true;
  }

  Registry registry = *LoadRegistry();
  java::Mapper mapper{java::ClassLoader(registry)};
  urp::JavaCodec codec{mapper};
  urp::Encoder encoder{registry};
  urp::Decoder decoder{registry};
  Arena kept;
  Arena arena;
  OwnData own;
  OwnTypes own_types{registry, own};
  std::function<void(Builder&)> add_bound;
  std::function<bool(const Value&)> read_bound;
  Value value;
  Type type = value.type();
  java::Value java_value;
  urp::Buffer cold;
  urp::Buffer warm;
  urp::Buffer out;
  bool good = false;
};

// Making a workload takes longer than timing it, so the last one is kept.
Bench& BenchFor(std::string_view name, std::size_t scale) {
  static std::optional<Bench> bench;
  static std::pair<std::string_view, std::size_t> made;
  if (std::exchange(made, {name, scale}) != std::pair(name, scale))
    bench.emplace(name, scale);
  return *bench;
}

template <bool (Bench::*kStep)()>
void Measure(benchmark::State& state, std::string_view name,
             std::size_t scale) {
  Bench& bench = BenchFor(name, scale);
  bench.arena.Reset();
  bool good = bench.good && (bench.*kStep)() && (bench.*kStep)();
  for ([[maybe_unused]] auto iteration : state) {
    good &= (bench.*kStep)();
    benchmark::ClobberMemory();
  }
  if (!good) state.SkipWithError("the codec refused the workload");
  state.counters["wire"] = static_cast<double>(bench.warm.bytes().size());
  state.counters["arena"] = static_cast<double>(bench.arena.used());
}

void Register() {
  for (const std::size_t scale : {1, 10}) {
    for (const std::string_view name : kWorkloads) {
      const auto add = [&](const char* step, auto measure) {
        const std::string title =
            (scale == 1 ? "" : "x10/") + (step + std::string(name));
        benchmark::RegisterBenchmark(title.c_str(), measure, name, scale);
      };
      add("build_encode/", Measure<&Bench::BuildEncode>);
      add("bind_encode/", Measure<&Bench::BindEncode>);
      add("value_encode/", Measure<&Bench::ValueEncode>);
      add("literal_encode/", Measure<&Bench::LiteralEncode>);
      add("decode_bind/", Measure<&Bench::DecodeBind>);
      add("encode/", Measure<&Bench::Encode>);
      add("decode/", Measure<&Bench::Decode>);
      add("java_encode/", Measure<&Bench::JavaEncode>);
      add("java_decode/", Measure<&Bench::JavaDecode>);
      add("memcpy/", Measure<&Bench::Copy>);
    }
  }
}

// Each file is an any, written with empty caches.
bool Dump(const std::string& folder) {
  for (const std::string_view name : kWorkloads) {
    const Bench& bench = BenchFor(name, 1);
    urp::Buffer any;
    std::ofstream file(folder + "/" + std::string(name), std::ios::binary);
    if (!urp::Encoder(bench.registry)
             .Encode(Type::Simple(TypeClass::kAny), bench.value, any)
             .ok() ||
        !file.write(reinterpret_cast<const char*>(any.bytes().data()),
                    std::ssize(any.bytes()))) {
      return false;
    }
  }
  return true;
}

}  // namespace
}  // namespace unomap::bench

// A failed benchmark should end loudly.
// NOLINTNEXTLINE(bugprone-exception-escape)
int main(int argc, char** argv) {
  constexpr std::string_view kDump = "--dump=";
  if (argc == 2 && std::string_view(argv[1]).starts_with(kDump)) {
    return unomap::bench::Dump(argv[1] + kDump.size()) ? 0 : 1;
  }
  unomap::bench::Register();
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  benchmark::RunSpecifiedBenchmarks();
}

// The methods of Native.java, which states their contracts.

#include <jni.h>
#include <pthread.h>
#include <atomic>

#include "lib/java/objects.h"
#include "lib/jvm/questions.h"
#include "unomap/type_files.h"

namespace unomap::jvm_internal {

namespace {

// The next check finds the last one's memory in the processor's cache. A check
// that begins during another gets an arena of its own.
class BorrowedArena {
 public:
  BorrowedArena() : arena_(spare_.exchange(nullptr)) {
    if (arena_ == nullptr) arena_ = std::make_unique<Arena>();
  }
  BorrowedArena(const BorrowedArena&) = delete;
  BorrowedArena& operator=(const BorrowedArena&) = delete;
  ~BorrowedArena() {
    constexpr std::size_t kLargestKept = std::size_t{64} << 10;
    if (arena_->used() > kLargestKept) return;
    arena_->Reset();
    arena_.reset(spare_.exchange(arena_.release()));
  }

  Arena& get() const { return *arena_; }

 private:
  static inline std::atomic<Arena*> spare_ = nullptr;
  std::unique_ptr<Arena> arena_;
};

// Copies a snapshot for `answer`, and gives the texts of what that finds.
// `facts` is 0 if no object is called.
template <typename Function>
jobjectArray AnswerAbout(JNIEnv* env, jlong mapper, jobject given,
                         jobject inquiry, jlong facts, bool has_failed,
                         Function answer) {
  const Jni jni(env);
  return jni.Run([&]() -> jobjectArray {
    const Checkers& checkers = *FromHandle<Checkers>(mapper);
    const java::ClassLoader& loader = checkers.mapper().loader();
    const BorrowedArena borrowed;
    Arena& arena = borrowed.get();
    const Snapshot snapshot =
        ReadSnapshot(jni, given, loader, arena, UnknownTypes::kStay);
    std::optional<Facts> none;
    LiveObject object(
        jni, inquiry,
        facts != 0 ? **FromHandle<FactsHandle>(facts) : none.emplace(),
        has_failed, loader, arena);
    const std::vector<Diagnostic> found =
        answer(Asked{checkers, snapshot, object, arena});
    return found.empty() ? nullptr : jni.NewTexts(found);
  });
}

const char* StackEnd() {
  void* lowest = nullptr;
  std::size_t size = 0;
  pthread_attr_t attributes;
  if (pthread_getattr_np(pthread_self(), &attributes) != 0) return nullptr;
  pthread_attr_getstack(&attributes, &lowest, &size);
  pthread_attr_destroy(&attributes);
  return static_cast<const char*>(lowest);
}

}  // namespace

extern "C" {

JNIEXPORT jlong JNICALL Java_org_unomap_Native_stackLeft(JNIEnv* /*env*/,
                                                         jclass /*cls*/) {
  thread_local const char* const end = StackEnd();
  return end == nullptr ? 0
                        : ToHandle(__builtin_frame_address(0)) - ToHandle(end);
}

JNIEXPORT jlong JNICALL Java_org_unomap_Native_open(JNIEnv* env, jclass /*cls*/,
                                                    jint office,
                                                    jobjectArray paths,
                                                    jobjectArray option_files) {
  const Jni jni(env);
  return jni.Run([&] {
    const TypeSources sources = {jni.Texts(paths), static_cast<Office>(office)};
    const Registry registry = jni.Need(LoadRegistry(sources));
    return ToHandle(new Checkers(jni.Need(CallChecker::Create(
        registry, {jni.Need(FilterCatalogue::Load(sources.office)),
                   jni.Texts(option_files)}))));
  });
}

JNIEXPORT jlong JNICALL Java_org_unomap_Native_forOffice(
    JNIEnv* env, jclass /*cls*/, jlong mapper, jstring product, jstring version,
    jstring where) {
  const Jni jni(env);
  return jni.Run([&] {
    return ToHandle(
        jni.Need(FromHandle<Checkers>(mapper)->ForOffice(
                     {jni.Text(product), jni.Text(version)}, jni.Text(where)))
            .release());
  });
}

JNIEXPORT jboolean JNICALL Java_org_unomap_Native_hasOfficeTypes(
    JNIEnv* /*env*/, jclass /*cls*/, jlong mapper) {
  return FromHandle<Checkers>(mapper)->has_office_types() ? JNI_TRUE
                                                          : JNI_FALSE;
}

JNIEXPORT jobjectArray JNICALL Java_org_unomap_Native_layout(JNIEnv* env,
                                                             jclass /*cls*/,
                                                             jlong mapper,
                                                             jstring name) {
  const Jni jni(env);
  return jni.Run([&]() -> jobjectArray {
    const auto layout = FromHandle<Checkers>(mapper)->LayoutOf(jni.Text(name));
    return layout ? jni.NewStrings(*layout) : nullptr;
  });
}

JNIEXPORT void JNICALL Java_org_unomap_Native_close(JNIEnv* /*env*/,
                                                    jclass /*cls*/,
                                                    jlong mapper) {
  delete FromHandle<Checkers>(mapper);
}

JNIEXPORT jlong JNICALL Java_org_unomap_Native_mirror(
    JNIEnv* env, jclass /*cls*/, jlong mapper, jstring name, jlong superclass,
    jlongArray interfaces) {
  const Jni jni(env);
  return jni.Run([&] {
    std::vector<const ClassData*> bases(env->GetArrayLength(interfaces));
    for (std::size_t i = 0; i < bases.size(); ++i) {
      jlong handle = 0;
      env->GetLongArrayRegion(interfaces, static_cast<jsize>(i), 1, &handle);
      bases[i] = FromHandle<const ClassData>(jni.Checked(handle));
    }
    ClassTable& table =
        JavaAccess::Table(FromHandle<Checkers>(mapper)->mapper().loader());
    return ToHandle(jni.Need(
        table.Mirror(jni.Text(name), FromHandle<const ClassData>(superclass),
                     std::move(bases))));
  });
}

JNIEXPORT jlong JNICALL Java_org_unomap_Native_arrayOf(JNIEnv* env,
                                                       jclass /*cls*/,
                                                       jlong component) {
  const ClassData& data = *FromHandle<const ClassData>(component);
  return Jni(env).Run(
      [&] { return ToHandle(&data.table->mapped().ArrayOf(data)); });
}

JNIEXPORT jlong JNICALL Java_org_unomap_Native_type(JNIEnv* env, jclass /*cls*/,
                                                    jlong mapper,
                                                    jstring name) {
  const Jni jni(env);
  return jni.Run([&] {
    const Checkers& checkers = *FromHandle<Checkers>(mapper);
    Arena arena;
    return ToHandle(
        ResolvedType(NewTypeObject(*MappedBy(checkers.mapper().loader()).type,
                                   jni.Text(name), /*exact=*/true, arena)));
  });
}

JNIEXPORT jint JNICALL Java_org_unomap_Native_traits(JNIEnv* /*env*/,
                                                     jclass /*cls*/,
                                                     jlong mirror) {
  const ClassData& data = *FromHandle<const ClassData>(mirror);
  return static_cast<jint>(data.kind) | (HasOid(data) ? 0x100 : 0) |
         (data.is_generated ? 0x200 : 0);
}

JNIEXPORT jobjectArray JNICALL Java_org_unomap_Native_fields(
    JNIEnv* env, jclass /*cls*/, jlong mirror, jboolean primitives) {
  const Jni jni(env);
  return jni.Run([&] {
    const ClassData& data = *FromHandle<const ClassData>(mirror);
    std::vector<std::string> names;
    for (std::size_t i = 0; i < data.fields.size(); ++i) {
      if ((data.fields[i].primitive_size != 0) == (primitives != JNI_FALSE))
        names.emplace_back(data.uno->members[i].name);
    }
    return jni.NewStrings(names);
  });
}

JNIEXPORT jobjectArray JNICALL Java_org_unomap_Native_answer(
    JNIEnv* env, jclass /*cls*/, jlong mapper, jint question, jstring subject,
    jobject snapshot, jobject inquiry) {
  return AnswerAbout(env, mapper, snapshot, inquiry, 0, /*has_failed=*/false,
                     [&](const Asked& asked) {
                       return Answer(static_cast<Question>(question),
                                     Jni(env).Text(subject), asked);
                     });
}

JNIEXPORT jlong JNICALL Java_org_unomap_Native_method(JNIEnv* env,
                                                      jclass /*cls*/,
                                                      jlong mapper,
                                                      jstring name) {
  const Jni jni(env);
  return jni.Run([&] {
    return ToHandle(FromHandle<Checkers>(mapper)->Prepare(jni.Text(name)));
  });
}

JNIEXPORT jobjectArray JNICALL Java_org_unomap_Native_request(
    JNIEnv* env, jclass /*cls*/, jlong mapper, jlong method, jobject snapshot,
    jobject inquiry, jlong facts, jboolean has_failed) {
  return AnswerAbout(env, mapper, snapshot, inquiry, facts,
                     has_failed != JNI_FALSE, [&](const Asked& asked) {
                       return AnswerRequest(*FromHandle<const Method>(method),
                                            asked);
                     });
}

JNIEXPORT jobjectArray JNICALL Java_org_unomap_Native_review(
    JNIEnv* env, jclass /*cls*/, jlong mapper, jlong method, jobject snapshot,
    jobject inquiry, jlong facts, jboolean has_thrown, jboolean is_foretold) {
  return AnswerAbout(env, mapper, snapshot, inquiry, facts,
                     has_thrown != JNI_FALSE, [&](const Asked& asked) {
                       return AnswerOutcome(*FromHandle<const Method>(method),
                                            is_foretold != JNI_FALSE, asked);
                     });
}

JNIEXPORT jobjectArray JNICALL Java_org_unomap_Native_takeLooseEnds(
    JNIEnv* env, jclass /*cls*/, jlong mapper) {
  const Jni jni(env);
  return jni.Run([&] {
    std::vector<Diagnostic> found;
    for (LooseEnd& each : FromHandle<Checkers>(mapper)->loose_ends().TakeAll())
      found.push_back(std::move(each).Detached());
    return jni.NewTexts(found);
  });
}

JNIEXPORT jboolean JNICALL Java_org_unomap_Native_hasLooseEnds(JNIEnv* /*env*/,
                                                               jclass /*cls*/,
                                                               jlong mapper) {
  return FromHandle<Checkers>(mapper)->loose_ends().is_empty() ? JNI_FALSE
                                                               : JNI_TRUE;
}

JNIEXPORT jboolean JNICALL Java_org_unomap_Native_isAlwaysFollowed(
    JNIEnv* /*env*/, jclass /*cls*/, jlong method) {
  return IsAlwaysFollowed(*FromHandle<const Method>(method)) ? JNI_TRUE
                                                             : JNI_FALSE;
}

JNIEXPORT jboolean JNICALL Java_org_unomap_Native_isFollowed(JNIEnv* /*env*/,
                                                             jclass /*cls*/,
                                                             jlong facts) {
  return (*FromHandle<FactsHandle>(facts))->IsFollowed() ? JNI_TRUE : JNI_FALSE;
}

JNIEXPORT jlong JNICALL Java_org_unomap_Native_newFacts(JNIEnv* env,
                                                        jclass /*cls*/) {
  return Jni(env).Run(
      [] { return ToHandle(new FactsHandle(std::make_shared<Facts>())); });
}

JNIEXPORT void JNICALL Java_org_unomap_Native_dropFacts(JNIEnv* /*env*/,
                                                        jclass /*cls*/,
                                                        jlong facts) {
  delete FromHandle<FactsHandle>(facts);
}

JNIEXPORT jboolean JNICALL Java_org_unomap_Native_givesCell(JNIEnv* /*env*/,
                                                            jclass /*cls*/,
                                                            jlong method) {
  return GivesCell(*FromHandle<const Method>(method)) ? JNI_TRUE : JNI_FALSE;
}

JNIEXPORT jboolean JNICALL Java_org_unomap_Native_standsAlone(JNIEnv* /*env*/,
                                                              jclass /*cls*/,
                                                              jlong method,
                                                              jlong mirror) {
  const Method giver =
      method != 0 ? *FromHandle<const Method>(method) : Method();
  for (const auto* cls = FromHandle<const ClassData>(mirror); cls != nullptr;
       cls = cls->superclass) {
    for (const ClassData* each : cls->interfaces) {
      if (each->uno != nullptr && StandsAlone(giver, HandleOf(*each->uno)))
        return JNI_TRUE;
    }
  }
  return JNI_FALSE;
}

}  // extern "C"

}  // namespace unomap::jvm_internal

// The methods of Native.java, which states their contracts.

#include <jni.h>
#include <pthread.h>
#include <atomic>
#include <stdexcept>

#include "lib/java/objects.h"
#include "lib/jvm/questions.h"
#include "lib/text/format.h"
#include "lib/text/unicode.h"
#include "unomap/type_files.h"

namespace unomap::jvm_internal {

namespace {

// Unwinds to the entry point, which leaves Java's exception pending.
struct JavaThrew {};

class Jni {
 public:
  explicit Jni(JNIEnv* env) : env_(env) {}

  // Runs an entry point's work. No C++ exception may reach the JVM.
  template <typename Work>
  auto Run(Work work) const -> decltype(work()) {
    try {
      return work();
    } catch (const JavaThrew&) {
      return {};
    } catch (const std::bad_alloc&) {
      Throw("java/lang/OutOfMemoryError", "unomap is out of native memory");
    } catch (const std::exception& error) {
      Throw("java/lang/IllegalStateException", error.what());
    }
    return {};
  }

  void Check() const {
    if (env_->ExceptionCheck() != JNI_FALSE) throw JavaThrew();
  }

  template <typename T>
  T Checked(T result) const {
    Check();
    return result;
  }

  template <typename T>
  T Need(absl::StatusOr<T> result) const {
    if (result.ok()) return *std::move(result);
    jclass cls = Checked(env_->FindClass("java/lang/IllegalArgumentException"));
    jmethodID constructor =
        Checked(env_->GetMethodID(cls, "<init>", "(Ljava/lang/String;)V"));
    jstring message = NewString(std::string(result.status().message()));
    env_->Throw(static_cast<jthrowable>(
        Checked(env_->NewObject(cls, constructor, message))));
    throw JavaThrew();
  }

  std::string Text(jstring string) const {
    std::u16string units(env_->GetStringLength(string), u'\0');
    env_->GetStringRegion(string, 0, static_cast<jsize>(units.size()),
                          reinterpret_cast<jchar*>(units.data()));
    Check();
    return NameFromJava(units);
  }

  std::vector<std::string> Texts(jobjectArray strings) const {
    std::vector<std::string> texts;
    for (jsize i = 0; i < env_->GetArrayLength(strings); ++i) {
      jobject string = Checked(env_->GetObjectArrayElement(strings, i));
      if (string != nullptr)
        texts.push_back(Text(static_cast<jstring>(string)));
      env_->DeleteLocalRef(string);
    }
    return texts;
  }

  jstring NewString(std::string_view text) const {
    std::optional<std::u16string> units = ToUtf16(text);
    if (!units) units = ToUtf16(Printable(text));
    return Checked(
        env_->NewString(reinterpret_cast<const jchar*>(units->data()),
                        static_cast<jsize>(units->size())));
  }

  jobjectArray NewStrings(const std::vector<std::string>& texts) const {
    jclass cls = Checked(env_->FindClass("java/lang/String"));
    jobjectArray array = Checked(
        env_->NewObjectArray(static_cast<jsize>(texts.size()), cls, nullptr));
    for (std::size_t i = 0; i < texts.size(); ++i) {
      jstring string = NewString(texts[i]);
      env_->SetObjectArrayElement(array, static_cast<jsize>(i), string);
      Check();
      env_->DeleteLocalRef(string);
    }
    return array;
  }

  jobjectArray NewTexts(const std::vector<Diagnostic>& diagnostics) const {
    std::vector<std::string> texts;
    for (const Diagnostic& each : diagnostics) {
      texts.insert(texts.end(), {std::string(RuleName(each.rule)), each.path,
                                 each.message, each.hint, each.ToString()});
    }
    return NewStrings(texts);
  }

  bool Query(jobject snapshot, std::size_t object, Type wanted) const {
    jclass cls = env_->GetObjectClass(snapshot);
    jmethodID method = Checked(
        env_->GetMethodID(cls, "hasInterface", "(ILjava/lang/String;)Z"));
    jstring name = NewString(wanted.name());
    const jboolean answer = Checked(env_->CallBooleanMethod(
        snapshot, method, static_cast<jint>(object), name));
    env_->DeleteLocalRef(name);
    env_->DeleteLocalRef(cls);
    return answer != JNI_FALSE;
  }

  std::vector<std::string> Inquire(jobject snapshot, Inquiry inquiry,
                                   std::string_view first,
                                   std::string_view second) const {
    env_->PushLocalFrame(8);
    Check();
    // This library is unloaded with that class.
    static jmethodID method = Checked(env_->GetMethodID(
        env_->GetObjectClass(snapshot), "inquire",
        "(ILjava/lang/String;Ljava/lang/String;)[Ljava/lang/String;"));
    std::vector<std::string> answer = Texts(static_cast<jobjectArray>(Checked(
        env_->CallObjectMethod(snapshot, method, static_cast<jint>(inquiry),
                               first.empty() ? nullptr : NewString(first),
                               second.empty() ? nullptr : NewString(second)))));
    env_->PopLocalFrame(nullptr);
    return answer;
  }

 private:
  void Throw(const char* class_name, const char* ascii) const {
    if (jclass cls = env_->FindClass(class_name)) env_->ThrowNew(cls, ascii);
  }

  JNIEnv* env_;
};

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

template <typename T>
T* FromHandle(jlong handle) {
  return reinterpret_cast<T*>(handle);  // NOLINT(performance-no-int-to-ptr)
}

jlong ToHandle(const void* pointer) { return reinterpret_cast<jlong>(pointer); }

// A Snapshot.java, and its two arrays.
struct JavaSnapshot {
  jobject object;
  jlongArray words;
  jint word_count;
  jcharArray chars;
  jint char_count;
};

// Copies a snapshot for `answer`, and gives the texts of what that finds.
template <typename Function>
jobjectArray AnswerAbout(JNIEnv* env, jlong mapper, const JavaSnapshot& given,
                         Function answer) {
  const Jni jni(env);
  return jni.Run([&]() -> jobjectArray {
    const Checkers& checkers = *FromHandle<Checkers>(mapper);
    const BorrowedArena borrowed;
    Arena& arena = borrowed.get();
    // Neither copy can throw, since the arrays hold that many.
    auto* words = reinterpret_cast<jlong*>(
        Allocate(arena, given.word_count * sizeof(jlong)));
    env->GetLongArrayRegion(given.words, 0, given.word_count, words);
    std::byte* chars = Allocate(arena, given.char_count * sizeof(jchar));
    env->GetCharArrayRegion(given.chars, 0, given.char_count,
                            reinterpret_cast<jchar*>(chars));
    const Snapshot snapshot =
        ReadSnapshot(words, reinterpret_cast<char16_t*>(chars),
                     checkers.mapper().loader(), arena);
    const auto query = [&](std::size_t object, Type wanted) {
      return jni.Query(given.object, object, wanted);
    };
    const auto inquire = [&](Inquiry inquiry, std::string_view first,
                             std::string_view second) {
      if ((snapshot.answerable >> static_cast<int>(inquiry) & 1) == 0)
        return std::vector<std::string>();
      return jni.Inquire(given.object, inquiry, first, second);
    };
    const std::vector<Diagnostic> found =
        answer(Asked{checkers, snapshot, query, inquire, arena});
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

JNIEXPORT jobjectArray JNICALL Java_org_unomap_Native_referenceFields(
    JNIEnv* env, jclass /*cls*/, jlong mirror) {
  const Jni jni(env);
  return jni.Run([&] {
    const ClassData& data = *FromHandle<const ClassData>(mirror);
    std::vector<std::string> names;
    for (std::size_t i = 0; i < data.fields.size(); ++i) {
      if (data.fields[i].primitive_size == 0)
        names.emplace_back(data.uno->members[i].name);
    }
    return jni.NewStrings(names);
  });
}

JNIEXPORT jobjectArray JNICALL Java_org_unomap_Native_answer(
    JNIEnv* env, jclass /*cls*/, jlong mapper, jint question, jstring subject,
    jobject snapshot, jlongArray words, jint word_count, jcharArray chars,
    jint char_count) {
  return AnswerAbout(env, mapper,
                     {snapshot, words, word_count, chars, char_count},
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
    jlongArray words, jint word_count, jcharArray chars, jint char_count) {
  return AnswerAbout(
      env, mapper, {snapshot, words, word_count, chars, char_count},
      [&](const Asked& asked) {
        return AnswerRequest(*FromHandle<const Method>(method), asked);
      });
}

}  // extern "C"

}  // namespace unomap::jvm_internal

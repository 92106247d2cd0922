#ifndef UNOMAP_LIB_JVM_JNI_CALLS_H_
#define UNOMAP_LIB_JVM_JNI_CALLS_H_

// JNI, with Java's exceptions as C++'s.

#include <jni.h>

#include <stdexcept>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "lib/text/format.h"
#include "lib/text/unicode.h"
#include "unomap/diagnostic.h"

namespace unomap::jvm_internal {

// As UTF-8, with a question mark for each lone surrogate.
inline std::string NameFromJava(std::u16string_view name) {
  std::string text(3 * name.size(), '\0');
  char* out = text.data();
  while (!name.empty()) {
    const auto [end, read] = WriteUtf8(name, out);
    out = end;
    if (read < name.size()) *out++ = '?';
    name.remove_prefix(std::min(read + 1, name.size()));
  }
  text.resize(out - text.data());
  return text;
}

// Unwinds to the entry point, which leaves Java's exception pending.
struct JavaThrew {};

class Jni {
 public:
  // Frees the local references that are made while it lives.
  class Frame {
   public:
    explicit Frame(const Jni& jni) : env_(jni.env_) {
      if (env_->PushLocalFrame(8) != 0) throw JavaThrew();
    }
    Frame(const Frame&) = delete;
    Frame& operator=(const Frame&) = delete;
    ~Frame() { env_->PopLocalFrame(nullptr); }

   private:
    JNIEnv* env_;
  };

  explicit Jni(JNIEnv* env) : env_(env) {}

  JNIEnv* operator->() const { return env_; }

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

 private:
  void Throw(const char* class_name, const char* ascii) const {
    if (jclass cls = env_->FindClass(class_name)) env_->ThrowNew(cls, ascii);
  }

  JNIEnv* env_;
};

template <typename T>
T* FromHandle(jlong handle) {
  return reinterpret_cast<T*>(handle);  // NOLINT(performance-no-int-to-ptr)
}

inline jlong ToHandle(const void* pointer) {
  return reinterpret_cast<jlong>(pointer);
}

}  // namespace unomap::jvm_internal

#endif  // UNOMAP_LIB_JVM_JNI_CALLS_H_

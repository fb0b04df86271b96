// A signal handler runs clear_away_leftovers(), which therefore takes no lock and allocates nothing.

#include "chess_spec/support/leftover.hpp"

#include <dirent.h>
#include <fcntl.h>
#include <sys/types.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <climits>
#include <csignal>
#include <cstddef>
#include <string>
#include <string_view>

namespace chess_spec::support {

/// An entry of a linked list. Slots are used again but never freed, so a handler may walk the list at any time.
struct Leftover::Slot {
  std::atomic<bool> taken = true;    ///< a Leftover owns the slot
  std::atomic<bool> filled = false;  ///< a handler may read the two fields below
  pid_t process_group = 0;
  std::array<char, PATH_MAX> path = {};
  Slot* next = nullptr;
};

namespace {

std::atomic<Leftover::Slot*> first_slot = nullptr;

Leftover::Slot* take_slot() {
  for (Leftover::Slot* slot = first_slot; slot != nullptr; slot = slot->next) {
    if (not slot->taken.exchange(true)) return slot;
  }
  auto* slot = new Leftover::Slot;
  while (not first_slot.compare_exchange_weak(slot->next, slot)) {}
  return slot;
}

/// Removes `name` from the folder `parent`, as std::filesystem::remove_all() would, but with system calls alone.
void remove_tree(int parent, const char* name) {
  if (::unlinkat(parent, name, 0) == 0) return;
  const int folder = ::openat(parent, name, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
  if (folder < 0) return;
  alignas(dirent64) std::array<char, 2048> entries{};
  for (;;) {
    const ssize_t size = ::getdents64(folder, entries.data(), entries.size());
    if (size <= 0) break;
    for (const char* at = entries.data(); at < entries.data() + size;) {
      const auto* entry = reinterpret_cast<const dirent64*>(at);
      const std::string_view child = entry->d_name;
      if (child != "." and child != "..") remove_tree(folder, entry->d_name);
      at += entry->d_reclen;
    }
  }
  ::close(folder);
  ::unlinkat(parent, name, AT_REMOVEDIR);
}

}  // namespace

Leftover::Leftover(const std::string& path) : Leftover{path, 0} {}

Leftover::Leftover(pid_t process_group) : Leftover{"", process_group} {}

Leftover::Leftover(const std::string& path, pid_t process_group) : slot_{take_slot()} {
  slot_->process_group = process_group;
  // A path that is too long is left out. No file can have it, and its beginning could name another file.
  const std::size_t length = path.size() < slot_->path.size() ? path.size() : 0;
  path.copy(slot_->path.data(), length);
  slot_->path[length] = '\0';
  slot_->filled = true;
}

Leftover::~Leftover() {
  slot_->filled = false;
  slot_->taken = false;
}

void clear_away_leftovers() {
  // The children go first, since they may be writing into a scratch folder.
  for (const Leftover::Slot* slot = first_slot; slot != nullptr; slot = slot->next) {
    if (slot->filled and slot->process_group > 0) ::kill(-slot->process_group, SIGKILL);
  }
  for (const Leftover::Slot* slot = first_slot; slot != nullptr; slot = slot->next) {
    if (slot->filled and slot->path[0] != '\0') remove_tree(AT_FDCWD, slot->path.data());
  }
}

}  // namespace chess_spec::support

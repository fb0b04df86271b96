#include "chess_spec/support/leftover.hpp"

#include <dirent.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/time.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <climits>
#include <csignal>
#include <string>
#include <string_view>

namespace chess_spec::support {

/// Slots are used again but never freed, so a handler may walk them at any time.
struct Leftover::Slot {
  std::atomic<bool> taken = true;
  std::atomic<bool> filled = false;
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

/// std::filesystem::remove_all(), for a handler.
void remove_below(int parent, const char* name) {
  if (::unlinkat(parent, name, 0) == 0) return;
  const int folder = ::openat(parent, name, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
  if (folder < 0) return;
  alignas(dirent64) std::array<char, 2048> entries{};
  for (ssize_t size = 0; (size = ::getdents64(folder, entries.data(), entries.size())) > 0;) {
    for (const char* at = entries.data(); at < entries.data() + size;) {
      const auto* entry = reinterpret_cast<const dirent64*>(at);
      const std::string_view child = entry->d_name;
      if (child != "." and child != "..") remove_below(folder, entry->d_name);
      at += entry->d_reclen;
    }
  }
  ::close(folder);
  ::unlinkat(parent, name, AT_REMOVEDIR);
}

}  // namespace

Leftover::Leftover(const std::string& path, pid_t process_group) : slot_{take_slot()} {
  slot_->process_group = process_group;
  // No file can be made by a longer path, and a part of one could name another.
  slot_->path[path.size() < slot_->path.size() ? path.copy(slot_->path.data(), path.size()) : 0] = '\0';
  slot_->filled = true;
}

Leftover::~Leftover() {
  slot_->filled = false;
  slot_->taken = false;
}

void clear_away_leftovers() {
  // Children first, since they may be writing into a scratch folder.
  for (const Leftover::Slot* slot = first_slot; slot != nullptr; slot = slot->next) {
    if (slot->filled and slot->process_group > 0) ::kill(-slot->process_group, SIGKILL);
  }
  for (const Leftover::Slot* slot = first_slot; slot != nullptr; slot = slot->next) {
    if (slot->filled and slot->path[0] != '\0') remove_below(AT_FDCWD, slot->path.data());
  }
}

}  // namespace chess_spec::support

#include "chess_spec/traces/pgn/files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

#include "chess_spec/support/byte_stream.hpp"
#include "chess_spec/support/decoder.hpp"
#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/pgn/detail/move_shapes.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/reader.hpp"

namespace chess_spec::traces {
namespace {

namespace fs = std::filesystem;

/// macOS leaves a ._name of metadata beside each file that it copies or zips.
bool is_metadata(const std::string& path) { return fs::path{path}.filename().string().starts_with("._"); }

/// Whether the name ends as that of a PGN file or an archive does, with or without a suffix of compression.
bool is_named_as_pgn(const std::string& path) {
  fs::path name = support::lower_case(path);
  const auto ends_in = [&](std::initializer_list<const char*> endings) {
    return std::any_of(endings.begin(), endings.end(), [&](const char* ending) { return name.extension() == ending; });
  };
  while (ends_in({".gz", ".bz2", ".bz", ".xz", ".zst", ".zstd", ".lz4", ".lz", ".z"})) name.replace_extension();
  return ends_in({".pgn", ".zip", ".zipx", ".tar", ".tgz", ".taz", ".tbz", ".tbz2", ".tb2", ".tz2", ".txz", ".tzst",
                  ".tlz", ".tlz4", ".7z", ".rar"});
}

/// Other text now and then reads as a move, a result or a tag, as git's [remote "origin"] does, but seldom as two.
bool is_surely_a_game(const PgnGame& game) {
  const auto standard_tags = std::count_if(game.tags.begin(), game.tags.end(), [](const Tag& tag) {
    return not detail::standard_tag_name(tag.name).empty();
  });
  const auto moves = detail::main_line(game.movetext);
  const bool has_moves = not moves.empty() and detail::reads_as_move(game.movetext[moves[0]].text);
  return standard_tags + (has_moves ? 1 : 0) + (game.result.empty() ? 0 : 1) >= 2;
}

/// A zip keeps a link as a member that holds a path. Only the zip's directory, which comes last, says that it is one.
bool looks_like_link(std::string_view content) {
  constexpr std::size_t longest_path = 1024;
  if (content.size() > longest_path or content.find('\n') != std::string_view::npos) return false;
  return is_named_as_pgn(std::string{content}) or
         (content.find_first_of("./") != std::string_view::npos and content.find(' ') == std::string_view::npos and
          not support::is_digit(content[0]));
}

PgnGame unread_input(std::string message, std::string file) {
  return detail::only_error({.place = {}, .message = std::move(message), .unread_input = true}, std::move(file));
}

std::string path_in(const std::string& file, const std::string& member) {
  return member.empty() ? file : file + '/' + member;
}

}  // namespace

GameFiles::GameFiles(const std::vector<std::string>& paths, std::function<void(const std::string&)> cannot_open,
                     std::string encoding)
    : cannot_open_{std::move(cannot_open)}, encoding_{std::move(encoding)} {
  static_cast<void>(support::Decoder{encoding_});  // an unknown name is refused before any file is read
  std::error_code error;
  for (const std::string& path : paths) {
    if (path != "-" and fs::is_directory(path, error)) {
      add_folder(path);
    } else {
      files_.push_back(path);
    }
  }
  for (const std::string& file : files_) {
    const std::uintmax_t size = fs::file_size(file == "-" ? "/dev/stdin" : file, error);
    if (error) total_bytes_.reset();
    if (total_bytes_) *total_bytes_ += size;
  }
}

GameFiles::~GameFiles() = default;

void GameFiles::add_folder(const std::string& folder) {
  const std::size_t before = files_.size();
  std::optional<fs::path> other;  // a file of another name, for the message; a .txt if there is any
  std::vector<fs::path> folders{folder};
  while (not folders.empty()) {
    const fs::path current = std::move(folders.back());
    folders.pop_back();
    std::error_code error;
    for (const fs::directory_entry& entry : fs::directory_iterator{current, error}) {
      std::error_code ignored;
      if (entry.is_directory(ignored)) {
        if (not entry.is_symlink(ignored)) folders.push_back(entry.path());  // a link may lead in a circle
      } else if (is_named_as_pgn(entry.path()) and not is_metadata(entry.path())) {
        files_.push_back(entry.path());
      } else if (not other or entry.path().extension() == ".txt") {
        other = entry.path();
      }
    }
    if (error) cannot_open_(fmt::format("cannot open {}: {}", current.string(), error.message()));
  }
  std::sort(files_.begin() + static_cast<std::ptrdiff_t>(before), files_.end());
  if (files_.size() > before) return;
  if (not other) return cannot_open_(fmt::format("there is no PGN file below {}", folder));
  cannot_open_(
      fmt::format("there is no PGN file below {}: a folder means the files that end in .pgn, and archives. To read "
                  "others, name them, as in {}",
                  folder, (other->parent_path() / ('*' + other->extension().string())).string()));
}

std::optional<double> GameFiles::progress() const {
  if (total_bytes_.value_or(0) == 0) return std::nullopt;
  return static_cast<double>(read_bytes_) / static_cast<double>(*total_bytes_);
}

/// Gives the next bytes of the open member, and notes the progress.
std::string_view GameFiles::read_member(bool may_be_link) {
  read_bytes_ = finished_bytes_ + input_->position();
  try {
    const std::string_view bytes = input_->read();
    if (may_be_link and looks_like_link(bytes)) member_is_optional_ = true;
    return bytes;
  } catch (const support::DamagedInput&) {
    member_is_optional_ = false;  // what was lost may have been games
    throw;
  }
}

/// False if the open file has no more members.
bool GameFiles::open_next_member() {
  while (const auto member = input_->next_member()) {
    if (is_metadata(*member)) continue;
    member_is_optional_ = not member->empty() and not is_named_as_pgn(*member);
    file_had_pgn_ = file_had_pgn_ or not member_is_optional_;
    const auto read = [this, at_start = true, in_archive = not member->empty()]() mutable {
      const bool may_be_link = in_archive and at_start;
      at_start = false;
      return read_member(may_be_link);
    };
    reader_ = std::make_unique<PgnReader>(path_in(files_[next_file_ - 1], *member), read, encoding_);
    return true;
  }
  return false;
}

std::optional<PgnGame> GameFiles::next_in_file() {
  const std::string& file = files_[next_file_ - 1];
  try {
    while (reader_ or open_next_member()) {
      auto game = reader_->next();
      if (not game) reader_.reset();
      if (not game or (member_is_optional_ and not is_surely_a_game(*game))) continue;
      member_is_optional_ = false;
      file_had_pgn_ = true;
      return game;
    }
  } catch (const support::DamagedInput& error) {
    file_had_pgn_ = true;
    return unread_input(error.what(), path_in(file, input_->member()));
  }
  if (file_had_pgn_) return std::nullopt;
  file_had_pgn_ = true;  // so that the error is given once
  return unread_input("this archive holds no PGN file", file);
}

std::optional<PgnGame> GameFiles::next() {
  for (;;) {
    if (input_) {
      if (auto game = next_in_file()) return game;
      finished_bytes_ += input_->position();
      input_.reset();
    }
    if (next_file_ == files_.size()) return std::nullopt;
    try {
      input_ = std::make_unique<support::InputFile>(files_[next_file_++]);
      file_had_pgn_ = false;
    } catch (const support::InputError& error) { cannot_open_(error.what()); }
  }
}

}  // namespace chess_spec::traces

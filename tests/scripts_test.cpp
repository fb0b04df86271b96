// Tests the functions of scripts/common.sh, on stand-ins for the system and for the project.

#include <string>

#include "catch.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {
namespace {

/// The start of a command line that loads the functions, and makes the scratch folder their project.
const std::string with_scripts = "source $traces/../scripts/common.sh && root=$PWD && ";

/// A Debian with none of our packages, whose apt-get only notes what it is asked.
class StandInSystem {
 public:
  StandInSystem() {
    sh_.write("release", "ID=debian");
    sh_.write("asked", "");
    add_program("dpkg-query", "");
    add_program("sudo", R"("$@")");
    add_program("apt-get", R"(echo "$*" >>asked)");
    sh_("for tool in cat chmod cut dirname env grep mktemp readlink rm sort tee; do ln -s $(command -v $tool) bin; "
        "done");
  }

  void add_program(const std::string& name, const std::string& script) const {
    sh_.write("bin/" + name, "#!/bin/sh\n" + script + '\n');
    sh_("chmod +x bin/" + name);
  }
  /// Adds a compiler that prints this banner, and a CMake of this version.
  void add_tools(const std::string& compiler, const std::string& cmake) const {
    add_program("c++", "echo '" + compiler + "'");
    add_program("cmake", "echo cmake version " + cmake);
  }
  /// The scripts know the project's conda environment by rapidcheck.h.
  void add_conda_header(const std::string& header) const { sh_.write("conda/include/" + header, ""); }

  /// Runs the function `need`, which must exit with `status`, and gives its standard error.
  [[nodiscard]] std::string need(int status) const {
    const std::string setting = "unset CXX; export PATH=$PWD/bin OS_RELEASE=release CONDA_PREFIX=$PWD/conda; ";
    return sh_("set -eu; " + setting + with_scripts + "need build test", status).err;
  }
  [[nodiscard]] std::string asked_of_apt() const { return sh_.read("asked"); }

 private:
  Shell sh_;
};

/// Writes a project whose one target is made by `recipe`, and gives the command that builds it.
std::string tiny_project(const Shell& sh, const std::string& recipe) {
  sh.write("CMakePresets.json", R"({"version": 3, "configurePresets": [{"name": "p", "generator": "Ninja"}]})");
  sh.write("CMakeLists.txt", R"(cmake_minimum_required(VERSION 3.21)
    project(tiny NONE)
    file(GLOB sources CONFIGURE_DEPENDS *.cpp)
    add_custom_command(OUTPUT made COMMAND )" +
                                 recipe + R"( DEPENDS ${sources})
    add_custom_target(tiny DEPENDS made))");
  return with_scripts + "build p out tiny";
}

}  // namespace

TEST_CASE("The scripts install packages on every Debian-like system", "[scripts]") {
  const auto is_debian_like = [](const std::string& release) {
    const Shell sh;
    sh.write("release", release);
    return sh(with_scripts + "OS_RELEASE=release debian_like; echo $?").out == "0\n";
  };
  for (const char* release : {"ID=debian", "ID=ubuntu\nID_LIKE=debian", "ID=pop\nID_LIKE=\"ubuntu debian\""})
    CHECK(is_debian_like(release));
  CHECK_FALSE(is_debian_like("ID=fedora\nNAME=\"not debian\""));
}

TEST_CASE("The scripts refuse old tools before they install anything", "[scripts]") {
  const StandInSystem system;
  const auto refuses_both = [&] {
    CHECK_THAT(system.need(2), has("needs GCC 12 or later, and this system has 11.") and
                                   has("needs CMake 3.25 or later, and this system has 3.22.1") and
                                   has("environment.yml"));
  };
  SECTION("that are there") {
    system.add_tools("c++ (Ubuntu 11.4.0-1ubuntu1~22.04) 11.4.0", "3.22.1");
    refuses_both();
    system.add_tools("Ubuntu clang version 13.0.1", "4.0.0");
    CHECK_THAT(system.need(2), has("needs Clang 14") and not has("needs CMake"));
  }
  SECTION("that apt would install, and knows of only after an update") {
    system.add_program("apt-cache", R"(test -s asked || { echo dpkg:; echo '  Candidate: 1.22.22'; exit; }
      echo "$2:"
      case $2 in cmake) echo '  Candidate: 3.22.1-1ubuntu1' ;; *) echo '  Candidate: 4:11.2.0-1ubuntu1' ;; esac)");
    refuses_both();
  }
  CHECK_THAT(system.asked_of_apt(), not has("install"));
}

TEST_CASE("The scripts leave apt alone in our conda environment, and in no other", "[scripts]") {
  const StandInSystem system;
  system.add_tools("c++ (Debian 12.2.0-14) 12.2.0", "3.25.0");
  SECTION("ours") {
    system.add_conda_header("rapidcheck.h");
    CHECK(system.need(0).empty());
    CHECK(system.asked_of_apt().empty());
  }
  SECTION("another") {
    system.add_conda_header("zlib.h");
    CHECK_THAT(system.need(0), has("Installing g++"));
    CHECK_THAT(system.asked_of_apt(), has("install g++") and has("libcadical-dev") and has("stockfish"));
  }
}

TEST_CASE("The scripts announce a build only when there is one, and notice new source files", "[scripts]") {
  const Shell sh;
  const std::string build = tiny_project(sh, "cat ${sources} > made") + " && cat out/made";
  sh.write("a.cpp", "a");
  CHECK_THAT(sh(build).err, has("Building in"));
  CHECK(sh(build).err.empty());
  sh.write("b.cpp", "b");
  CHECK(sh(build).out == "ab");
}

TEST_CASE("A build folder is configured afresh in another environment", "[scripts]") {
  const Shell sh;
  const std::string build = tiny_project(sh, "touch made");
  sh.write("conda/include/rapidcheck.h", "");
  sh(build + " && cmake -DSTALE=1 out && " + build + " && grep STALE out/CMakeCache.txt");
  sh("CONDA_PREFIX=$PWD/conda; " + build + " && ! grep STALE out/CMakeCache.txt");
}

TEST_CASE("A failed build shows its first error, and where the log is", "[scripts]") {
  const Shell sh;
  sh.write("a.cpp", "int one = first_slip;\nint two = second_slip;\n");
  const std::string said = sh(tiny_project(sh, "c++ -c ${sources}"), 2).err;
  CHECK_THAT(said, has("a.cpp:1:") and has("first_slip") and not has("second_slip") and has("/out/build.log\n"));
  CHECK_THAT(sh.read("out/build.log"), has("second_slip"));
}

TEST_CASE("A prover that does not compile gets a short message, and the script goes on", "[scripts]") {
  const Shell sh;
  sh.write("a.cpp", "int one = first_slip;\nint two = second_slip;\n");
  tiny_project(sh, "c++ -c ${sources}");
  sh("sed -i 's/target(tiny/target(chess-spec-prover/' CMakeLists.txt");
  const Ran ran = sh(with_scripts + "build_prover p out || echo $?");
  CHECK(ran.out == "2\n");
  CHECK_THAT(ran.err, has("a.cpp:1:") and has("only `prove` and `find` are stopped"));
  CHECK(support::lines_of(ran.err).size() == 4);
}

TEST_CASE("A long build shows its progress on a terminal, and only there", "[scripts]") {
  if (lacks("script")) return;
  const Shell sh;
  sh.write("slow", "traces=$1; " + with_scripts + "quietly bash -c 'echo [1/4] Building; sleep 3'");
  CHECK_THAT(sh("script -qec \"bash slow $traces\" /dev/null").out, has("\r  1 of 4 steps done, "));
  CHECK(sh("bash slow $traces").err.empty());
}

}  // namespace chess_spec::testing

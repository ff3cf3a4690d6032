#pragma once

// Results go to Python as the command line's JSON, and tournaments both ways as digraph6.

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "errand.hpp"
#include "tfvs/core/parallel.hpp"

namespace tfvs::python {

using Seconds = std::optional<double>;

/// 0 stands for all cores.
inline std::size_t threads_for(std::size_t jobs) {
  return jobs == 0 ? available_cores() : jobs;
}

void bind_solving(py::module_& module);
void bind_questions(py::module_& module);

}  // namespace tfvs::python

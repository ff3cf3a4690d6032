#include <system_error>

#include "bindings.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/verify/versions.hpp"

namespace tfvs::python {
namespace {

void translate(std::exception_ptr failure) {
  const auto raise = [](const py::handle& kind, std::string_view message) {
    PyErr_SetObject(
        kind.ptr(),
        py::bytes(message.data(), message.size()).attr("decode")("utf-8", "replace").ptr());
  };
  try {
    std::rethrow_exception(std::move(failure));
  } catch (const InputError& error) {
    raise(py::module_::import("tfvs._errors").attr("InputError"), error.what());
  } catch (const Stopped&) {
    raise(PyExc_TimeoutError, "stopped before the end, so this is undecided");
  } catch (const std::system_error& error) {
    raise(PyExc_OSError, error.what());
  }
}

}  // namespace
}  // namespace tfvs::python

PYBIND11_MODULE(_native, module) {
  module.attr("version") = tfvs::Versions::current().tfvs;
  pybind11::register_local_exception_translator(tfvs::python::translate);
  tfvs::python::bind_solving(module);
  tfvs::python::bind_questions(module);
}

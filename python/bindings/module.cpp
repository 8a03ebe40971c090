#include "equicut/proofs/symbolic.hpp"
#include "python/bindings/casters.hpp"

namespace equicut::python {
namespace {

void raise_in_python(const std::exception_ptr& thrown, void* /*unused*/) {
  // Only pthread_exit leaves no exception to translate.
  if (!thrown) sleep_for_ever();
  const auto raise = [](const char* name, const Error& error) {
    PyErr_SetString(nb::module_::import_("equicut.errors").attr(name).ptr(), error.what());
  };
  try {
    std::rethrow_exception(thrown);
  } catch (const UnprovableError& error) {
    raise("UnprovableError", error);
  } catch (const IrrationalError& error) {
    raise("IrrationalError", error);
  } catch (const InputError& error) {
    raise("InputError", error);
  } catch (const LimitError& error) {
    raise("LimitError", error);
  } catch (const SelfCheckError& error) {
    raise("SelfCheckError", error);
  } catch (const Error& error) {
    raise("Error", error);
  }
}

}  // namespace

}  // namespace equicut::python

NB_MODULE(_core, module) {  // NOLINT: the macro is nanobind's.
  using namespace equicut::python;
  nb::set_leak_warnings(false);
  nb::register_exception_translator(raise_in_python);
  watch_for_exit();
  module.attr("version") = EQUICUT_VERSION;
  bind_values(module);
  bind_instances(module);
  bind_results(module);
  bind_tasks(module);
  bind_audits(module);
  bind_proofs(module);
  bind_cutting(module);
  bind_land(module);
  bind_schedules(module);
}

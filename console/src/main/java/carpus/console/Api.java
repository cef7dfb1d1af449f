package carpus.console;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Everything that answers under {@code /api}, but for the live link.
 *
 * @param rig absent at a hub, which so has no route that could reach a robot
 */
record Api(
    AccountRoutes accounts,
    PatientRoutes patients,
    ReportRoutes reports,
    PlanFileRoutes planFiles,
    PrescribingRoutes prescribing,
    ClinicRoutes clinic,
    LinkRoutes links,
    @Nullable Rig rig) {
  /** What only a station or a home device has. */
  record Rig(VisitRoutes visits, HomeRoutes home, UplinkRoutes uplink) {}

  static Routes<Api> ofStation() {
    Routes<Api> routes = shared();
    routes.include(VisitRoutes.routes(), api -> requireNonNull(api.rig).visits);
    routes.include(HomeRoutes.routes(), api -> requireNonNull(api.rig).home);
    routes.include(UplinkRoutes.routes(), api -> requireNonNull(api.rig).uplink);
    routes.include(AccountRoutes.ofStation(), Api::accounts);
    routes.include(PlanFileRoutes.ofStation(), Api::planFiles);
    return routes;
  }

  static Routes<Api> ofHub() {
    Routes<Api> routes = shared();
    routes.include(LinkRoutes.ofHub(), Api::links);
    return routes;
  }

  private static Routes<Api> shared() {
    var routes = new Routes<Api>();
    routes.include(AccountRoutes.routes(), Api::accounts);
    routes.include(PatientRoutes.routes(), Api::patients);
    routes.include(ReportRoutes.routes(), Api::reports);
    routes.include(PlanFileRoutes.routes(), Api::planFiles);
    routes.include(PrescribingRoutes.routes(), Api::prescribing);
    routes.include(ClinicRoutes.routes(), Api::clinic);
    routes.include(LinkRoutes.routes(), Api::links);
    return routes;
  }
}

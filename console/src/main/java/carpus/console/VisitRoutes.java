package carpus.console;

import static carpus.console.Routes.Access.ANYONE;
import static carpus.console.Routes.Access.ANY_PATIENT;
import static carpus.console.Routes.Access.THERAPIST;

import carpus.console.api.ActRequest;
import carpus.console.api.BeginVisit;
import carpus.console.api.Candidate;
import carpus.console.api.Claim;
import carpus.console.api.PageAct;
import carpus.console.api.Preview;
import carpus.station.live.OperatorHeartbeat;
import carpus.station.visit.VisitManager;
import carpus.station.visit.VisitView;
import carpus.therapy.calibration.Verdict;
import carpus.therapy.patient.WristProfile;
import carpus.therapy.picture.RangeShapes;
import carpus.therapy.plan.Plan;
import carpus.therapy.prescription.Prescription;
import carpus.therapy.refusal.Refusal;
import carpus.therapy.setup.Assessment;
import carpus.therapy.visit.Step;

/** Starting a visit, taking its steps, and STOP. */
record VisitRoutes(VisitManager visits, Pages pages) {

  static Routes<VisitRoutes> routes() {
    var routes = new Routes<VisitRoutes>();
    routes.run("POST /api/stop", ANYONE, Void.class, (self, call) -> self.visits.stop());

    routes.run("POST /api/visit", ANY_PATIENT, BeginVisit.class, VisitRoutes::begin);
    routes.answer("GET /api/visit", ANY_PATIENT, Void.class, VisitView.class, VisitRoutes::view);
    routes.run("POST /api/visit/control", ANY_PATIENT, Claim.class, VisitRoutes::giveControl);
    routes.run("POST /api/visit/act", ANY_PATIENT, PageAct.class, VisitRoutes::act);
    routes.answer(
        "POST /api/visit/preview", THERAPIST, Candidate.class, Preview.class, VisitRoutes::preview);
    return routes;
  }

  private void giveControl(Call<Claim> call) {
    view(call);
    pages.giveControl(call.body().page(), call.caller());
  }

  private void begin(Call<BeginVisit> call) {
    BeginVisit asked = call.body();
    if (asked.route() == Step.Route.PRACTICE) {
      Refusal.NOT_ALLOWED.when(!call.caller().isPatient(asked.patient()));
      visits.beginPractice(asked.patient());
    } else {
      Refusal.NOT_ALLOWED.when(!call.caller().isTherapist());
      visits.beginWithTherapist(
          asked.patient(),
          call.who(),
          asked.route() == Step.Route.FULL,
          asked.axes(),
          asked.posture());
    }
  }

  /** Refuses a caller whose visit it is not. */
  private VisitView view(Call<?> call) {
    VisitView view = visits.visit().orElseThrow(Refusal.WRONG_STEP::exception).view();
    Refusal.NOT_ALLOWED.when(!Page.mayConduct(call.caller(), view));
    return view;
  }

  private void act(Call<PageAct> call) {
    VisitView view = view(call);
    PageAct asked = call.body();
    ActRequest request = asked.act();

    OperatorHeartbeat page =
        pages
            .controls()
            .heartbeat(asked.page(), call.caller(), request.arms() ? asked.frame() : null);
    Refusal.NOT_ALLOWED.when(view.route() == Step.Route.PRACTICE && request.isTherapists());
    Refusal.WRONG_STEP.when(request.step() != view.stage().step());
    visits.act(request.step(), request.act(), call.who(), page);
  }

  private Preview preview(Call<Candidate> call) {
    VisitView view = view(call);
    Assessment assessment = view.assessment();
    Prescription prescription =
        WristProfile.empty(assessment.wrist(), assessment.axes())
            .accept(call.body().prescription(), visits.rig());
    if (!view.devices().robot()) {
      prescription.checkRunsWithoutRobot();
    }
    Plan plan = Plan.of(prescription, 0);
    return new Preview(
        RangeShapes.of(assessment, prescription.range()),
        prescription.range().furthestDeg(),
        plan.trials().size(),
        plan.usualS(),
        assessment.isExceededBy(prescription.range()),
        Verdict.supports(view.verdict(), prescription));
  }
}

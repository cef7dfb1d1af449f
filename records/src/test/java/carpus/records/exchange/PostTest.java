package carpus.records.exchange;

import static carpus.records.Samples.THERAPIST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import carpus.controller.json.Json;
import carpus.controller.safety.Limits;
import carpus.records.Samples;
import carpus.records.Shelf;
import carpus.records.store.Change;
import carpus.records.store.Item;
import carpus.records.store.Link;
import carpus.records.store.Parts;
import carpus.records.store.Patients;
import carpus.therapy.clinic.Concern;
import carpus.therapy.patient.ClinicalScore;
import carpus.therapy.patient.SessionEntry;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("records")
class PostTest {
  @TempDir Path root;
  private Shelf shelf;
  private Party hub;
  private Party first;
  private Party second;
  private Party home;
  private String id;

  @BeforeEach
  void open() {
    shelf = new Shelf(root);
    hub = party("hub");
    first = party("first");
    id = Samples.add(first.store, Samples.NAME);
    Samples.practise(
        first.store, id, "'therapist': 'Test therapist', 'answers': {'note': 'a private note'}");
    first.store.scores().add(id, new ClinicalScore("2027-03-01", "Grip", "4"), THERAPIST);
    first.join(hub, hub.pairing.inviteStation("First", THERAPIST));
    second = party("second").join(hub, hub.pairing.inviteStation("Second", THERAPIST));
    second.courier(hub).fetch(id);
    home = party("home").join(hub, hub.pairing.inviteHome(id, THERAPIST));
  }

  @AfterEach
  void close() {
    shelf.close();
  }

  @Test
  void aStationGetsThePatientsThatItAsksForAndAHomeOnlyItsOwnWithoutNotes() {
    String other = Samples.add(first.store, "Simulated patient B");
    Samples.practise(
        first.store,
        id,
        "'therapist': 'Test therapist', 'answers': {'adverse_event': 'private too'}");
    first.store.patients().put(id, Samples.patient(Samples.NAME, "newer notes"), THERAPIST);
    settle();

    assertThat(second.store.patients().get(id).notes()).isEqualTo("newer notes");
    assertThat(second.store.sessions().of(id))
        .hasSize(2)
        .containsExactlyInAnyOrderElementsOf(first.store.sessions().of(id));
    assertThat(second.store.scores().of(id)).hasSize(1);
    assertThat(second.courier(hub).search("simulated"))
        .extracting(Patients.Listed::id)
        .containsExactly(other);
    assertThat(home.home.patient()).isEqualTo(id);
    assertThat(home.store.patients().ids()).containsExactly(id);
    assertThat(
            Json.compact(
                List.of(
                    home.store.patients().get(id),
                    home.store.sessions().of(id),
                    home.store.scores().of(id))))
        .doesNotContain("private", "notes", "REF-", "Grip");
    assertThat(Stream.of(hub, first, second, home))
        .allMatch(party -> party.store.parts().disputes(id).isEmpty());
  }

  @Test
  void editsMadeApartLeaveTheStricterEverywhereUntilATherapistChooses() {
    first
        .store
        .patients()
        .putWrist(id, Samples.wrist(id, "'flexion_deg': 30, 'torque_nm': 0.8"), "One");
    first.store.patients().putPractice(id, Samples.terms("'pain_limit': 4"), "One");
    shelf.pass(Duration.ofMinutes(1));
    second
        .store
        .patients()
        .putWrist(id, Samples.wrist(id, "'flexion_deg': 50, 'speed_deg_s': 30"), "Two");
    second.store.patients().putPractice(id, Samples.terms("'daily_movements': 200"), "Two");
    settle();

    assertThat(Stream.of(hub, first, second, home))
        .allSatisfy(
            party -> {
              Limits limits = party.limits(id);
              assertThat(
                      List.of(limits.range().furthestDeg(7), limits.speedDegS(), limits.torqueNm()))
                  .containsExactly(30.0, 30.0, 0.5);
              assertThat(party.terms(id)).isEqualTo(Samples.terms("'pain_limit': 4"));
            });
    first.store.patients().putWrist(id, Samples.wrist(id, "'flexion_deg': 25"), "One");
    settle();
    Parts.Dispute dispute = hub.store.parts().disputes(id).get(1);
    assertThat(dispute.rivals())
        .as("an edit in passing settles nothing")
        .extracting(Parts.Rival::who)
        .containsExactly("One", "Two");
    assertThat(hub.store.concerns().list().first().get(0).concern().kind())
        .isEqualTo(Concern.Kind.EDITED_APART);

    assertThat(hub.store.parts().choose(id, dispute.part(), "an older mark", null, THERAPIST))
        .isFalse();
    assertThat(
            hub.store
                .parts()
                .choose(
                    id, dispute.part(), dispute.mark(), dispute.rivals().get(1).id(), THERAPIST))
        .isTrue();
    settle();
    assertThat(home.limits(id).range().furthestDeg(7)).isEqualTo(50);
    assertThat(first.store.parts().disputes(id))
        .extracting(open -> open.part().kind())
        .containsExactly(Item.Kind.TERMS);
  }

  @Test
  void aWithdrawalBeatsALaterEditAndAnUnlockCoversOnlyTheReasonsThatWereSeen() {
    hub.store.patients().putPractice(id, null, THERAPIST);
    shelf.pass(Duration.ofHours(1));
    first.store.patients().putPractice(id, Samples.terms("'daily_movements': 200"), THERAPIST);
    SessionEntry session =
        Samples.practise(home.store, id, Samples.IN_PAIN + ", 'status': 'running'");
    settle();
    hub.store.sessions().review(id, List.of(session.id()), THERAPIST);
    home.store.sessions().put(Samples.changed(session, "'locks': ['pain', 'skin']"), List.of(), 0);
    settle();

    assertThat(first.store.sessions().markInterrupted()).as("it runs elsewhere").isZero();
    assertThat(Stream.of(hub, first, second, home))
        .allMatch(
            party -> party.terms(id) == null && party.store.sessions().locking(id).size() == 1);
  }

  @Test
  void newLimitsWaitForTheVisitToEndAndItsOwnChangesDoNotUndoThem() {
    second.visitor = Optional.of(id);
    first.store.patients().putWrist(id, Samples.wrist(id, "'flexion_deg': 20"), THERAPIST);
    Samples.practise(first.store, id, Samples.IN_PAIN);
    settle();
    second.post.catchUp();
    assertThat(second.limits(id).range().furthestDeg(7)).isEqualTo(40);
    assertThat(second.store.sessions().locking(id)).hasSize(1);

    second.store.patients().putWrist(id, Samples.wrist(id, "'speed_deg_s': 40"), THERAPIST);
    second.visitor = Optional.empty();
    second.post.catchUp();
    assertThat(second.limits(id).range().furthestDeg(7)).isEqualTo(20);
    assertThat(second.store.parts().disputes(id)).hasSize(1);
  }

  @Test
  void anErasureReachesEveryCopyAndNoLateLetterBringsThePatientBack() {
    second.store.patients().put(id, Samples.patient("Renamed", ""), THERAPIST);
    String late = second.post.file(second.above().id()).text();
    first.store.patients().erase(id, THERAPIST);
    home.visitor = Optional.of(id);
    settle();
    assertThat(home.terms(id)).as("nothing arms while the erasure waits").isNull();
    home.visitor = Optional.empty();
    home.post.catchUp();
    hub.post.takeFile(late);

    assertThat(Stream.of(hub, first, second, home))
        .allMatch(party -> party.store.patients().ids().isEmpty());
    assertThat(home.home.patient()).isNull();
    assertThatThrownBy(() -> home.call(hub)).hasMessage("REVOKED");
  }

  @Test
  void aRevokedDeviceAStrangerAndAHomeThatOverreachesGetNothing() {
    String other = Samples.add(hub.store, "Simulated patient B");
    assertThatThrownBy(() -> home.courier(hub).fetch(other)).hasMessage("OTHER_PATIENT");
    assertThatThrownBy(() -> home.courier(hub).search("patient")).hasMessage("OTHER_PATIENT");
    Party impostor = party("impostor");
    impostor.store.links().put(first.above());
    assertThatThrownBy(() -> impostor.call(hub)).hasMessage("NOT_PAIRED");
    assertThat(impostor.store.patients().ids()).isEmpty();

    Link clinic = home.above();
    home.store.links().share(clinic, Samples.add(home.store, "Someone else"), THERAPIST);
    assertThatThrownBy(() -> home.call(hub)).hasMessage("OTHER_PATIENT");
    home.store
        .outbox()
        .acknowledge(
            clinic,
            home.store.outbox().next(clinic, 1 << 20).stream().map(Change::ticket).toList());
    home.store.patients().erase(id, THERAPIST);
    assertThatThrownBy(() -> hub.post.takeFile(home.post.file(clinic.id()).text()))
        .hasMessage("NOT_ALLOWED");
    assertThat(hub.store.patients().ids()).containsExactlyInAnyOrder(id, other);

    hub.store.links().revoke(second.above().id(), THERAPIST);
    Samples.practise(second.store, id, "");
    assertThatThrownBy(() -> second.courier(hub).fetch(other)).hasMessage("REVOKED");
    assertThatThrownBy(() -> hub.post.file(second.above().id())).hasMessage("REVOKED");
    assertThat(hub.store.sessions().of(id)).hasSize(1);
  }

  @Test
  void lettersOnAStickPairWithTheCodeAloneAndShowNothingToAnyoneElse() throws IOException {
    Party clinic = party("clinic");
    Party device = party("device");
    Stick stick = Stick.at(Files.createDirectory(root.resolve("stick")));
    String patient = Samples.add(clinic.store, Samples.NAME);
    Link link = clinic.pairing.inviteHome(patient, THERAPIST);
    Exchange.Outgoing opening = clinic.post.file(link.id());
    stick.write(opening);
    assertThatThrownBy(() -> first.post.takeFile(opening.text())).hasMessage("NOT_FOR_THIS_DEVICE");
    assertThatThrownBy(() -> clinic.post.takeFile(opening.text())).hasMessage("OWN_FILE");

    device.pairing.join(
        " " + link.code().toLowerCase(Locale.ROOT).replace('-', ' ').replace('0', 'o'),
        List.of(),
        THERAPIST);
    new StickRound(device.store, device.post, stick).make();
    assertThat(device.terms(patient)).isEqualTo(clinic.terms(patient));
    Samples.practise(device.store, patient, Samples.IN_PAIN);
    for (Party party : List.of(device, clinic, clinic, device, clinic, device)) {
      assertThat(new StickRound(party.store, party.post, stick).make().refused()).isNull();
      for (String name : stick.letters()) {
        String text = name + stick.read(name);
        assertThat(
                text
                    + new String(
                        Base64.getDecoder()
                            .decode(SealedLetter.in(SignedFile.read(stick.read(name))).sealed()),
                        StandardCharsets.ISO_8859_1))
            .doesNotContain("Simulated", patient, link.code());
      }
    }

    assertThat(clinic.store.sessions().locking(patient)).hasSize(1);
    assertThat(List.of(device.above(), clinic.post.link(link.id())))
        .allMatch(paired -> paired.code() == null);
    assertThat(device.home.unconfirmedSessions()).isZero();
    Party thief = party("thief");
    thief.pairing.join(link.code(), List.of("https://hub.invalid/"), THERAPIST);
    assertThatThrownBy(() -> thief.call(clinic)).hasMessage("NOT_PAIRED");
    String letter = clinic.post.file(link.id()).text();
    assertThatThrownBy(
            () -> device.post.takeFile(letter.replace("\"sealed\":\"", "\"sealed\":\"AAAA")))
        .hasMessage("FILE_EDITED");
  }

  @Test
  void aPlanThatTheHomeRigCannotRunIsReportedAndSilenceIsNotTakenForMissedDays() {
    home.simulated = false;
    home.call(hub);
    assertThat(hub.store.links().needingAttention(9))
        .singleElement()
        .matches(link -> link.contact().problem().contains("simulated"));

    shelf.pass(Duration.ofDays(5));
    assertThat(hub.store.links().countNeedingAttention()).isEqualTo(3);
    assertThat(hub.store.concerns().list().total()).isZero();
    home.simulated = true;
    settle();
    assertThat(hub.store.links().countNeedingAttention()).isZero();
    assertThat(hub.store.concerns().list().first())
        .extracting(listed -> listed.concern().kind())
        .containsExactly(Concern.Kind.MISSED_DAYS);
  }

  @Test
  void aHubThatWasRestoredFromABackupIsSentAllThatItForgot() {
    Link asItWas = hub.post.link(first.above().id());
    String later = Samples.add(first.store, "Simulated patient B");
    Samples.practise(first.store, later, Samples.IN_PAIN);
    settle();
    Party restored = party("restored");
    restored.store.set("device-key", hub.store.setting("device-key").orElseThrow());
    restored.store.links().put(asItWas);

    first.call(restored);

    assertThat(restored.store.patients().ids()).containsExactlyInAnyOrder(id, later);
    assertThat(restored.store.sessions().locking(later)).hasSize(1);
    assertThat(restored.terms(later)).isEqualTo(first.terms(later));
  }

  private Party party(String name) {
    return new Party(shelf.open(name));
  }

  private void settle() {
    for (Party device : List.of(first, second, home)) {
      device.call(hub);
    }
    for (Party device : List.of(first, second)) {
      device.call(hub);
    }
  }
}

package carpus.records.store;

import static java.util.Objects.requireNonNullElse;

import carpus.therapy.clinic.Attention;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Another device that this one exchanges letters with.
 *
 * @param name a station's
 * @param patient whose home device one of the two is
 * @param addresses where this device calls its hub; none if letters go by stick
 * @param code the secret that pairs the two, until each knows the other's keys
 * @param contact absent until its first letter
 */
public record Link(
    String id,
    Peer peer,
    @Nullable String name,
    @Nullable String patient,
    long madeMs,
    boolean revoked,
    List<String> addresses,
    @Nullable String code,
    @Nullable Contact contact) {
  /** What the other device is to this one. */
  public enum Peer {
    STATION,
    HOME,
    /** Of this station. */
    HUB,
    /** The hub or station of this home device. */
    CLINIC,
    /** One of the last two. Its first letter will say which. */
    AWAITED;

    /** It made the pairing code. */
    public boolean isAbove() {
      return this != STATION && this != HOME;
    }
  }

  /** A device's public keys, in Base64. */
  public record Keys(String signing, String sealing) {}

  /**
   * How a device can tell that it has been restored from a backup, and has forgotten things.
   *
   * @param taken the letters that it has taken from the other
   * @param restoredAt that count when it last found that it had been restored
   */
  public record Tally(long taken, long restoredAt) {
    public static final Tally NONE = new Tally(0, 0);
  }

  /**
   * What the letters so far have told.
   *
   * @param receipts the tickets of its last letter, which the next one back acknowledges
   * @param problem why it cannot run its plan, or why something that it sent was refused
   */
  public record Contact(
      Keys keys,
      long heardMs,
      boolean byStick,
      List<String> receipts,
      Tally own,
      Tally theirs,
      @Nullable String problem) {}

  /** For the audit trail. */
  public String title() {
    return requireNonNullElse(name, peer == Peer.HOME ? "Home device" : "Clinic");
  }

  public Link at(List<String> others) {
    return new Link(id, peer, name, patient, madeMs, revoked, others, code, contact);
  }

  /** {@code pairedBothWays} forgets the code. */
  public Link having(Contact latest, boolean pairedBothWays) {
    return new Link(
        id, peer, name, patient, madeMs, revoked, addresses, pairedBothWays ? null : code, latest);
  }

  /** For one that was awaited. */
  public Link serving(@Nullable String homePatient) {
    return new Link(
        id,
        homePatient == null ? Peer.HUB : Peer.CLINIC,
        name,
        homePatient,
        madeMs,
        revoked,
        addresses,
        code,
        contact);
  }

  /** From when a therapist should look into it. One that was never paired counts from its code. */
  public long silentFromMs() {
    return contact == null
        ? Attention.silentFromMs(madeMs, true)
        : Attention.silentFromMs(contact.heardMs, contact.byStick);
  }

  Link afterRevoking() {
    return new Link(id, peer, name, patient, madeMs, true, addresses, null, contact);
  }
}

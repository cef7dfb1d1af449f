package carpus.records.exchange;

import carpus.therapy.refusal.RefusedException;
import com.google.crypto.tink.AccessesPartialKey;
import com.google.crypto.tink.HybridDecrypt;
import com.google.crypto.tink.HybridEncrypt;
import com.google.crypto.tink.InsecureSecretKeyAccess;
import com.google.crypto.tink.Key;
import com.google.crypto.tink.KeysetHandle;
import com.google.crypto.tink.RegistryConfiguration;
import com.google.crypto.tink.hybrid.HpkeParameters;
import com.google.crypto.tink.hybrid.HpkePrivateKey;
import com.google.crypto.tink.hybrid.HpkePublicKey;
import com.google.crypto.tink.hybrid.HybridConfig;
import com.google.crypto.tink.subtle.Hkdf;
import com.google.crypto.tink.subtle.X25519;
import com.google.crypto.tink.util.Bytes;
import com.google.crypto.tink.util.SecretBytes;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.Base64;

/**
 * An X25519 key pair that letters are encrypted for, by Tink's HPKE (RFC 9180). It is derived from
 * a secret: a device's signing key, or a pairing code.
 */
final class SealingKey {
  private static final int KEY_BYTES = 32;

  private final byte[] privateKey;
  private final byte[] publicKey;

  SealingKey(String secret) {
    try {
      privateKey =
          Hkdf.computeHkdf(
              "HMACSHA256", bytes(secret), new byte[0], bytes("carpus sealing key"), KEY_BYTES);
      publicKey = X25519.publicFromPrivate(privateKey);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  String publicKey() {
    return Base64.getEncoder().encodeToString(publicKey);
  }

  /** Only the same {@code context} opens it. */
  static String seal(String text, String publicKey, String context) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              primitive(hpke(Base64.getDecoder().decode(publicKey)), HybridEncrypt.class)
                  .encrypt(bytes(text), bytes(context)));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new RefusedException(ExchangeError.NOT_PAIRED, e);
    }
  }

  @AccessesPartialKey
  String open(String sealed, String context) {
    try {
      var key =
          HpkePrivateKey.create(
              hpke(publicKey), SecretBytes.copyFrom(privateKey, InsecureSecretKeyAccess.get()));
      return new String(
          primitive(key, HybridDecrypt.class)
              .decrypt(Base64.getDecoder().decode(sealed), bytes(context)),
          StandardCharsets.UTF_8);
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new RefusedException(ExchangeError.NOT_FOR_THIS_DEVICE, e);
    }
  }

  @AccessesPartialKey
  private static HpkePublicKey hpke(byte[] publicKey) throws GeneralSecurityException {
    return HpkePublicKey.create(
        HpkeParameters.builder()
            .setVariant(HpkeParameters.Variant.NO_PREFIX)
            .setKemId(HpkeParameters.KemId.DHKEM_X25519_HKDF_SHA256)
            .setKdfId(HpkeParameters.KdfId.HKDF_SHA256)
            .setAeadId(HpkeParameters.AeadId.AES_256_GCM)
            .build(),
        Bytes.copyFrom(publicKey),
        null);
  }

  private static <P> P primitive(Key key, Class<P> type) throws GeneralSecurityException {
    HybridConfig.register();
    return KeysetHandle.newBuilder()
        .addEntry(KeysetHandle.importKey(key).withRandomId().makePrimary())
        .build()
        .getPrimitive(RegistryConfiguration.get(), type);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}

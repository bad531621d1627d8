package dev.wearpath.cli.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * What reproduces a report.
 *
 * @param version Wearpath's version
 * @param seed the seed of all random numbers
 * @param command the command line, with any settings that it changed
 * @param study the text of the study file
 * @param inputs the study file and the table that it names
 */
public record Provenance(String version, long seed, String command, String study, List<Input> inputs) {
    /** A file's name, and the checksum by which a reader can tell that they have the same one. */
    public record Input(String name, String sha256) {}

    /** Those of the files that can be read again, which a pipe can't. */
    public static List<Input> checksums(List<Path> files) throws IOException {
        List<Input> inputs = new ArrayList<>();
        for (Path file : files) {
            if (Files.isRegularFile(file) && Files.isReadable(file)) {
                inputs.add(new Input(String.valueOf(file.getFileName()), sha256(file)));
            }
        }
        return inputs;
    }

    private static String sha256(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }
}

package dev.wearpath.report.internal.format;

import dev.wearpath.analysis.result.Context;
import dev.wearpath.study.Study;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/**
 * What reproduces a report.
 *
 * @param command the command line, with any settings that it changed; empty if a program made the report
 * @param study the text of the study
 * @param inputs the study file and the table that it names
 */
public record Provenance(String version, long seed, String command, String study, List<Input> inputs) {
    /** A file's name, and the checksum by which a reader can tell that they have the same one. */
    public record Input(String name, String sha256) {}

    public static Provenance of(Context context, String command) {
        Study study = context.study();
        return new Provenance(release(), context.seed(), command, study.toYaml(), checksums(study.inputs()));
    }

    /** The version that the build wrote into the jar. */
    public static String release() {
        return Page.resource("version.txt").strip();
    }

    /** Those of the files that can be read again, which a pipe can't. */
    static List<Input> checksums(List<Path> files) {
        return files.stream()
                .filter(file -> Files.isRegularFile(file) && Files.isReadable(file))
                .map(file -> new Input(String.valueOf(file.getFileName()), sha256(file)))
                .toList();
    }

    private static String sha256(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

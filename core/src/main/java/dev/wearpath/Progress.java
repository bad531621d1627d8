package dev.wearpath;

/** Hears how far a long computation has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
    /** Hears nothing. */
    Progress NONE = (done, total) -> {};

    /** Reports that {@code done} of {@code total} pieces of work are finished. */
    void update(long done, long total);
}

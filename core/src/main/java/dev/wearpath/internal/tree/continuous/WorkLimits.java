package dev.wearpath.internal.tree.continuous;

/** Work that the modules of one tree share, so that many hard ones take little longer than three. */
public final class WorkLimits {
    /** In events looked at, while a chain is laid out or runs are simulated. */
    final Pool steps = new Pool(6e8, 2e5);

    /** In multiplications, while a chain or a diagram is carried to the horizon. */
    final Pool products = new Pool(2e9, 2e6);

    static final class Pool {
        private final double most;
        private final double least;
        private double left;

        private Pool(double most, double least) {
            this.most = most;
            this.least = least;
            left = 4 * most;
        }

        /** What the next task may use. A small one is always paid for. */
        double offer() {
            return Math.max(least, Math.min(most, left / 2));
        }

        void spend(double work) {
            left -= work;
        }
    }
}

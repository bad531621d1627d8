package dev.wearpath.internal.life;

import dev.wearpath.internal.numeric.Normal;
import dev.wearpath.internal.numeric.Roots;
import dev.wearpath.internal.numeric.Tails;
import dev.wearpath.internal.parts.Scale;
import java.util.function.DoubleFunction;

/** The times by which given shares of the units have failed. */
public final class Quantiles {
    private static final double LOG_LONGEST = 690;

    private Quantiles() {}

    /** ln of the time; infinite if so many never fail. */
    static double logTime(LifeLaw law, double share) {
        return solve(law::tails, Scale.LOGIT.of(share), law.guess(Normal.quantile(share)), 1e-11);
    }

    static double solve(DoubleFunction<Tails> tails, double logitF, double guess, double tolerance) {
        double goal = roughProbit(logitF);
        return Roots.ofRising(
                x -> roughProbit(tails.apply(Math.exp(x)).logitF()) - goal,
                Math.log(guess),
                0.05,
                LOG_LONGEST,
                tolerance);
    }

    /** From a logit. It is close to the probit, against which ln t is nearly straight. */
    public static double roughProbit(double logit) {
        return Math.copySign(Math.sqrt(2 * Math.abs(logit) + 2.5) - Math.sqrt(2.5), logit);
    }

    public static double logitOfRoughProbit(double straight) {
        return straight * (Math.abs(straight) / 2 + Math.sqrt(2.5));
    }
}

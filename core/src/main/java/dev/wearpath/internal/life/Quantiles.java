package dev.wearpath.internal.life;

import dev.wearpath.internal.model.Scale;
import dev.wearpath.internal.numeric.Normal;
import dev.wearpath.internal.numeric.Roots;
import java.util.function.DoubleFunction;

/** The times by which given shares of the units have failed. */
final class Quantiles {
    private static final double LOG_LONGEST = 690;

    private Quantiles() {}

    /** ln of the time; infinite if so many never fail. */
    static double logTime(LifeLaw law, double share) {
        return solve(law::tails, Scale.LOGIT.of(share), law.guess(Normal.quantile(share)), 1e-11);
    }

    static double solve(DoubleFunction<Tails> tails, double logitF, double guess, double tolerance) {
        double goal = straightened(logitF);
        return Roots.ofRising(
                x -> straightened(tails.apply(Math.exp(x)).logitF()) - goal,
                Math.log(guess),
                0.05,
                LOG_LONGEST,
                tolerance);
    }

    /** Close to the probit, against which ln t is nearly straight. */
    static double straightened(double logit) {
        return Math.copySign(Math.sqrt(2 * Math.abs(logit) + 2.5) - Math.sqrt(2.5), logit);
    }

    static double unstraightened(double straight) {
        return straight * (Math.abs(straight) / 2 + Math.sqrt(2.5));
    }
}

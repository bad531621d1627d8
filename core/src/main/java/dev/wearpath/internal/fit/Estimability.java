package dev.wearpath.internal.fit;

import dev.wearpath.InvalidInputException;
import dev.wearpath.internal.information.WienerInformation;
import dev.wearpath.internal.likelihood.Cohort;
import dev.wearpath.internal.likelihood.Likelihood;
import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.internal.parts.IndicatorParts;
import dev.wearpath.internal.parts.ModelParts;
import dev.wearpath.internal.parts.StressForm;
import java.util.List;

/** Refuses a test or data from which some parameter cannot be told apart from the others. */
public final class Estimability {
    private Estimability() {}

    /** Judges the stresses and times of data, whatever their readings. */
    static void require(Likelihood likelihood, double[] working) {
        ModelParts parts = likelihood.parts();
        double[][] information = new double[parts.size()][parts.size()];
        for (Cohort cohort : likelihood.cohorts()) {
            WienerInformation.add(parts, cohort.series(), working, cohort.units(), information);
        }
        // The first two moments of single steps say nothing of these; the fit itself will tell.
        for (int j = 0; j < parts.indicators().size(); j++) {
            int error = parts.indicator(j).error();
            if (error >= 0) {
                information[error][error] = 1;
            }
        }
        for (int slot : parts.ownSlots()) {
            information[slot][slot] = 1;
        }
        for (int i = parts.dependenceSlot(); i < parts.size(); i++) {
            information[i][i] = 1;
        }
        Cholesky cholesky = new Cholesky(parts.size());
        if (!cholesky.factor(information)) {
            throw refusal(parts, parts.name(cholesky.failedRow()), "data", "These data");
        }
    }

    /**
     * The refusal for a parameter.
     *
     * @param subject such as "This test"
     */
    public static InvalidInputException refusal(ModelParts parts, String parameter, String place, String subject) {
        int slot = parts.indexOf(parameter);
        String remedy = "Read each unit more often, or use a model without that parameter.";
        for (IndicatorParts indicator : parts.indicators()) {
            int term = slot - indicator.coefficient(0);
            if (term >= 0 && term < indicator.coefficients()) {
                remedy = remedy(parts, term);
            }
        }

        return new InvalidInputException(place, subject + " cannot estimate " + parameter + ".", remedy);
    }

    /** For a term of ln AF. */
    private static String remedy(ModelParts parts, int term) {
        List<StressForm> stresses = parts.form().stresses();
        int before = 0;
        for (StressForm stress : stresses) {
            int count = stress.law().parameters().size();
            before += count;
            if (term < before) {
                return "Test at " + (count == 1 ? "two" : Integer.toString(count + 1)) + " or more levels of "
                        + stress.name() + (stresses.size() > 1 ? ", varied apart from the other stresses." : ".");
            }
        }
        return "Test at four or more combinations of the two stresses, or drop the interaction.";
    }
}

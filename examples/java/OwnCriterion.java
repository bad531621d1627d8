import dev.wearpath.inference.FisherInformation;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.Stress;
import dev.wearpath.planning.Criterion;
import dev.wearpath.planning.Plan;
import dev.wearpath.planning.Planner;
import java.util.Map;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;

/** Plans a test by a criterion of one's own, and sets it beside the plan for B10. */
public final class OwnCriterion {
    /** E-optimality: the variance along the direction in which the parameters are known worst. */
    static double largestEigenvalue(FisherInformation information) {
        var matrix = MatrixUtils.createRealMatrix(information.matrix());
        return 1 / StatUtils.min(new EigenDecomposition(matrix).getRealEigenvalues());
    }

    public static void main(String[] args) {
        var model = DegradationModel.builder()
                .stress(Stress.arrhenius("temperature", 50))
                .indicator(Indicator.wiener("wear").threshold(25))
                .build();
        var values = Parameters.of(model, Map.of("wear.rate", 0.001, "wear.temperature", 0.6, "wear.sigma", 0.04));

        Criterion own = Criterion.of("E", OwnCriterion::largestEigenvalue);
        for (Criterion criterion : new Criterion[] {own, Criterion.of(Target.quantile(0.1))}) {
            Plan plan = Planner.minimizing(criterion)
                    .units(12)
                    .levels(2)
                    .range("temperature", 50, 110, 5)
                    .inspections(Schedule.every(48, 960))
                    .search(values, 1);
            System.out.println(plan);
            plan.notes().forEach(System.out::println);
        }
    }
}

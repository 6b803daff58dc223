package org.runnel.laws.methods;

import static java.lang.Math.log10;
import static java.lang.Math.pow;

import java.util.List;
import java.util.function.Consumer;
import org.runnel.flow.Resistance;
import org.runnel.flow.Wetted;
import org.runnel.laws.Darcy;
import org.runnel.spi.SizingMethod;
import org.runnel.spi.SizingTask;
import org.runnel.spi.Step;

/** Achour's rough model method (MMR): size a very rough model, with f = 1/16, and shrink it by an explicit factor ψ. */
public final class RoughModel implements SizingMethod {
    private static final Resistance MODEL = new Darcy(1.0 / 16);

    /** Called by the service loader. */
    public RoughModel() {}

    @Override
    public String id() {
        return "rough-model";
    }

    @Override
    public List<String> aliases() {
        return List.of("mmr");
    }

    @Override
    public String description() {
        return "Achour's rough model: within 0.5 % on a full circle";
    }

    @Override
    public String source() {
        return "Achour, Dimensionnement d'une conduite en charge de forme rectangulaire";
    }

    @Override
    public double size(SizingTask task, Consumer<Step> working) {
        Sheet sheet = new Sheet(this, task, working);
        double roughness = sheet.sandRoughness();
        String name = task.unknown();
        SizingTask model = task;
        if (task.sizeUnder(MODEL).isEmpty()) {
            // The model is rougher than the conduit, so it may not fit within the given lengths.
            model = task.scaled(
                    1 / sheet.note("First guess at ψ", "the given lengths are too small for the model", 0.7));
        }
        double modelSize = sheet.note("Model " + name, "from J = P·Q²/(128g·A³)", modelSize(sheet, model), "m");
        Wetted wetted = model.wetted(modelSize);
        sheet.note("Model area", "A", wetted.area(), "m²");
        sheet.note("Model perimeter", "P", wetted.wettedPerimeter(), "m");
        double diameter = sheet.note("Model hydraulic diameter", "Dh = 4A/P", 4 * wetted.hydraulicRadius(), "m");
        double reynolds = sheet.reynolds("Model Reynolds number", wetted);
        double psi = sheet.note(
                "Correction factor",
                "ψ = 1.35·[−log(ε/4.75Dh + 8.5/Re)]^(−2/5)",
                1.35 * pow(-log10(roughness / (4.75 * diameter) + 8.5 / reynolds), -0.4));
        if (!(psi > 0 && psi < 10)) {
            throw sheet.doesNotApply("needs a roughness well below the size of the conduit");
        }
        if (!task.keepsProportions()) {
            modelSize = sheet.note(
                    "Second model " + name,
                    "with the given lengths divided by ψ",
                    modelSize(sheet, task.scaled(1 / psi)),
                    "m");
        }
        double size = sheet.note("The " + name, "ψ times the model's", psi * modelSize, "m");
        return sheet.checked(size, sheet.note("Friction factor", "f = ψ⁵/16", pow(psi, 5) / 16));
    }

    private static double modelSize(Sheet sheet, SizingTask model) {
        return model.sizeUnder(MODEL)
                .orElseThrow(() -> sheet.doesNotApply("finds no model conduit that carries the discharge"));
    }
}

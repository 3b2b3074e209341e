using static Flexure.Tests.BeamAnswer;

namespace Flexure.Tests;

/// <summary>Models of the kinds that beam programs get wrong, with independently computed answers in kN and m.</summary>
internal static class AwkwardBeams
{
    public static readonly Dictionary<string, BeamCase> All = new()
    {
        ["hinge-symmetry"] = new(
            new Beam(10.m, 8000.kNm2).Fixed(0.m).Fixed(10.m).Hinge(5.m).Udl(9.kN_per_m, 0.m, 10.m),
            Reaction(0, 45), Reaction(10, 45), Moment(0, -112.5), Moment(10, -112.5), Deflection(5, -0.087890625), Slope(4, -0.02325),
            Slope(6, 0.02325)),
        ["end-couples"] = new(
            new Beam(12.m, 10000.kNm2).Pin(0.m).Roller(12.m).Udl(5.kN_per_m, 0.m, 12.m).Couple((-20).kNm, 0.m).Couple(20.kNm, 12.m),
            Reaction(0, 30), Moment(0, -20), Moment(6, 70), Moment(12, -20), Slope(0, -0.024), Peak(6, -0.099)),
        ["reversed-from-to"] = new(
            new Beam(10.m, 100000.kNm2).Fixed(0.m).Udl(5.kN_per_m, 10.m, 0.m),
            Reaction(0, 50), Moment(0, -250), Moment(5, -62.5), Deflection(10, -0.0625)),
        ["max-at-tip-stepped"] = new(
            new Beam(4.m, 15000.kNm2).Rigidity(10000.kNm2, 2.m, 4.m).Fixed(0.m).PointLoad(20.kN, 4.m),
            Peak(4, -0.03022222222), Slope(4, -0.012), Deflection(2, -0.008888888889)),
        ["load-to-very-end"] = new(
            new Beam(7.5.m, 10000.kNm2).Pin(0.m).Roller(6.2.m).Udl(10.kN_per_m, 0.m, 7.5.m),
            Reaction(0, 29.63709677), Reaction(6.2, 45.36290323), Moment(6.2, -8.45), Moment(7.5, 0), Deflection(7.5, 0.0102821875),
            Peak(3.050223986, -0.01721534232)),
        ["float-indeterminate"] = new(
            new Beam(10.m, 15499.79571.kNm2).Pin(0.m).Roller(5.m).Roller(7.m).PointLoad(32.kN, 4.m),
            Reaction(0, 3.108571429), Reaction(5, 37.12), Reaction(7, -8.228571429), Deflection(4, -0.000928061387),
            Deflection(10, -0.001061765146), Peak(2.765331594, -0.001413693524)),
        ["couple-inside-member"] = new(
            new Beam(6.m, 1136.562.kNm2).Fixed(0.m).Couple(2.kNm, 3.m),
            Reaction(0, 0), Moment(0, -2), Moment(4, 0), Slope(6, -0.005279078484), Deflection(6, -0.02375585318)),
        ["springs-only"] = new(
            new Beam(10.m, 1916666.667.kNm2).Spring(0.m, 50000.kN_per_m).Spring(1.m, 100000.kN_per_m).Spring(2.m, 100000.kN_per_m)
                .Spring(3.m, 100000.kN_per_m).Spring(4.m, 100000.kN_per_m).Spring(5.m, 100000.kN_per_m).Spring(6.m, 100000.kN_per_m)
                .Spring(7.m, 100000.kN_per_m).Spring(8.m, 100000.kN_per_m).Spring(9.m, 100000.kN_per_m).Spring(10.m, 50000.kN_per_m)
                .Udl(1.kN_per_m, 0.m, 10.m).PointLoad(10.kN, 5.m),
            Reaction(0, 0.4269349456), Reaction(1, 1.344304556), Reaction(3, 2.296199236), Reaction(5, 2.847281062),
            Moment(5, 7.775631218), Peak(5, -2.847281062e-05)),
        ["near-coincident-end"] = new(
            new Beam(4.m, 10000.kNm2).Fixed(4.m).PointLoad(10.kN, 0.m).PointLoad(5.kN, 1e-07.m),
            Reaction(4, 15), Moment(4, -59.9999995), Deflection(0, -0.0319999996), Slope(0, 0.0119999998)),
        ["partial-trapezoid"] = new(
            new Beam(6.5.m, 50000.kNm2).Pin(0.m).Roller(6.5.m).LinearLoad(17.65197.kN_per_m, 22.555295.kN_per_m, 2.m, 5.m),
            Reaction(0, 27.27003058), Reaction(6.5, 33.04086692), Moment(3.5, 74.66726733), Peak(3.30913345, -0.006181911206)),
    };
}

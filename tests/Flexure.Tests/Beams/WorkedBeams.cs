using static Flexure.Tests.BeamAnswer;

namespace Flexure.Tests;

/// <summary>Course problems, with independently computed answers in kN and m.</summary>
internal static class WorkedBeams
{
    public static readonly Dictionary<string, BeamCase> All = new()
    {
        ["simple-span-interior-patch-load"] = new(
            new Beam(8.m, 10000.kNm2).Pin(0.m).Roller(8.m).Udl(40.kN_per_m, 1.m, 5.m),
            Reaction(0, 100), Reaction(8, 60), Moment(3.5, 225), Slope(0, -0.05833333333), Slope(8, 0.051), Deflection(4, -0.1401666667),
            Peak(3.83444171, -0.1404708213)),
        ["cantilever-tip-and-midlength-loads"] = new(
            new Beam(5.m, 21000.kNm2).Fixed(0.m).PointLoad(50.kN, 2.5.m).PointLoad(100.kN, 5.m),
            Reaction(0, 150), Moment(0, -625), Moment(2.5, -250), Slope(5, -0.06696428571), Deflection(5, -0.2294146825),
            Peak(5, -0.2294146825)),
        ["simple-span-two-equal-point-loads"] = new(
            new Beam(8.m, 10000.kNm2).Pin(0.m).Roller(8.m).PointLoad(30.kN, 2.m).PointLoad(30.kN, 5.m),
            Reaction(0, 33.75), Reaction(8, 26.25), Moment(2, 67.5), Moment(5, 78.75), Slope(0, -0.0208125), Slope(8, 0.0196875),
            Deflection(2, -0.037125), Deflection(5, -0.04725), Peak(3.974984355, -0.05125234473)),
        ["simple-span-two-couples"] = new(
            new Beam(8.m, 1000.kNm2).Pin(0.m).Roller(8.m).Couple((-10).kNm, 2.m).Couple((-20).kNm, 5.m),
            Reaction(0, 3.75), Reaction(8, -3.75), Moment(1, 3.75), Moment(4, 5), Moment(6, -7.5), Slope(0, -0.00625), Slope(8, -0.00625),
            Deflection(2, -0.0075), Deflection(5, 0.001875), Deflection(1.825741858351, -0.007607257743),
            Deflection(6.174258141649, 0.007607257743)),
        ["cantilever-slope-at-midlength"] = new(
            new Beam(10.m, 10000.kNm2).Fixed(0.m).PointLoad(10.kN, 10.m),
            Reaction(0, 10), Moment(0, -100), Moment(5, -50), Slope(5, -0.0375), Slope(10, -0.05), Deflection(10, -0.3333333333),
            Peak(10, -0.3333333333)),
        ["short-span-part-load-diagrams"] = new(
            new Beam(3.m, 10000.kNm2).Pin(0.m).Roller(3.m).Udl(0.3.kN_per_m, 1.m, 3.m),
            Reaction(0, 0.2), Reaction(3, 0.4), Moment(1, 0.2), Moment(2, 0.25), Peak(1.555296551, -2.386850417e-05)),
        ["cantilever-uniform-and-tip-load"] = new(
            new Beam(3.m, 5000.kNm2).Fixed(0.m).Udl(6.kN_per_m, 0.m, 3.m).PointLoad(6.kN, 3.m),
            Reaction(0, 24), Moment(0, -45), Slope(3, -0.0108), Deflection(3, -0.02295), Peak(3, -0.02295)),
        ["central-load-deflection-from-end-slope-three-degrees"] = new(
            new Beam(4.2.m, 10000.kNm2).Pin(0.m).Roller(4.2.m).PointLoad(474.9195243522.kN, 2.1.m),
            Reaction(0, 237.4597622), Reaction(4.2, 237.4597622), Slope(0, -0.05235987756), Deflection(2.1, -0.07330382858),
            Peak(2.1, -0.07330382858)),
        ["simple-span-off-centre-load"] = new(
            new Beam(6.m, 14000.kNm2).Pin(0.m).Roller(6.m).PointLoad(50.kN, 1.2.m),
            Reaction(0, 40), Reaction(6, 10), Moment(1.2, 48), Slope(0, -0.006171428571), Slope(6, 0.004114285714),
            Deflection(1.2, -0.006582857143), Deflection(3, -0.009128571429), Peak(2.60588745, -0.009309565851)),
        ["cantilever-load-short-of-tip"] = new(
            new Beam(3.m, 80000.kNm2).Fixed(0.m).PointLoad(100.kN, 2.m),
            Reaction(0, 100), Moment(0, -200), Slope(2, -0.0025), Slope(3, -0.0025), Deflection(2, -0.003333333333),
            Deflection(3, -0.005833333333), Peak(3, -0.005833333333)),
        ["timber-span-uniform-load"] = new(
            new Beam(4.m, 4500.kNm2).Pin(0.m).Roller(4.m).Udl(9.kN_per_m, 0.m, 4.m),
            Reaction(0, 18), Reaction(4, 18), Moment(2, 18), Slope(0, -0.005333333333), Slope(4, 0.005333333333),
            Deflection(2, -0.006666666667), Peak(2, -0.006666666667)),
        ["cantilever-two-interior-loads"] = new(
            new Beam(5.m, 8400.kNm2).Fixed(0.m).PointLoad(15.kN, 2.m).PointLoad(20.kN, 3.m),
            Reaction(0, 35), Moment(0, -90), Slope(5, -0.01428571429), Deflection(5, -0.05833333333), Peak(5, -0.05833333333)),
        ["cantilever-tip-load-and-root-patch"] = new(
            new Beam(5.m, 60000.kNm2).Fixed(0.m).Udl(15.kN_per_m, 0.m, 3.m).PointLoad(20.kN, 5.m),
            Reaction(0, 65), Moment(0, -167.5), Moment(3, -40), Slope(5, -0.005291666667), Deflection(5, -0.01867013889),
            Peak(5, -0.01867013889)),
        ["steel-span-uniform-load"] = new(
            new Beam(4.m, 1885.8.kNm2).Pin(0.m).Roller(4.m).Udl(10.kN_per_m, 0.m, 4.m),
            Reaction(0, 20), Reaction(4, 20), Moment(2, 20), Slope(0, -0.01414077138), Slope(4, 0.01414077138),
            Deflection(2, -0.01767596422), Peak(2, -0.01767596422)),
        ["simple-span-two-unequal-loads-nine-metres"] = new(
            new Beam(9.m, 320000.kNm2).Pin(0.m).Roller(9.m).PointLoad(40.kN, 2.m).PointLoad(30.kN, 6.m),
            Reaction(0, 41.11111111), Reaction(9, 28.88888889), Moment(2, 82.22222222), Moment(6, 86.66666667),
            Slope(0, -0.0008935185185), Deflection(2, -0.001615740741), Deflection(6, -0.002069444444),
            Peak(4.437338171, -0.002395703496)),
        ["simple-span-two-unequal-loads-eight-metres"] = new(
            new Beam(8.m, 60000.kNm2).Pin(0.m).Roller(8.m).PointLoad(80.kN, 3.m).PointLoad(60.kN, 6.m),
            Reaction(0, 65), Reaction(8, 75), Moment(3, 195), Moment(6, 150), Slope(0, -0.007916666667), Slope(8, 0.008083333333),
            Deflection(3, -0.018875), Deflection(6, -0.0145), Peak(3.972254298, -0.02033448985)),
        ["cantilever-three-couples"] = new(
            new Beam(9.m, 90000.kNm2).Fixed(0.m).Couple((-300).kNm, 3.m).Couple(200.kNm, 6.m).Couple((-80).kNm, 9.m),
            Reaction(0, 0), Moment(0, 180), Moment(4.5, -120), Moment(7.5, 80), Slope(3, 0.006), Slope(6, 0.002),
            Slope(9, 0.004666666667), Deflection(3, 0.009), Deflection(6, 0.021), Deflection(9, 0.031), Peak(9, 0.031)),
        ["fixed-beam-central-load-30"] = new(
            new Beam(6.m, 50000.kNm2).Fixed(0.m).Fixed(6.m).PointLoad(30.kN, 3.m),
            Reaction(0, 15), Reaction(6, 15), Moment(0, -22.5), Moment(3, 22.5), Moment(6, -22.5), Deflection(3, -0.000675),
            Moment(1.5, 0), Moment(4.5, 0), Peak(3, -0.000675)),
        ["fixed-beam-off-centre-load-five-metres"] = new(
            new Beam(5.m, 10000.kNm2).Fixed(0.m).Fixed(5.m).PointLoad(4.kN, 3.m),
            Reaction(0, 1.408), Reaction(5, 2.592), Moment(0, -1.92), Moment(3, 2.304), Moment(5, -2.88), Deflection(3, -0.0002304),
            Peak(2.727272727, -0.0002380165289)),
        ["fixed-beam-contraflexure"] = new(
            new Beam(6.m, 2000.kNm2).Fixed(0.m).Fixed(6.m).Udl(3.kN_per_m, 0.m, 6.m),
            Reaction(0, 9), Reaction(6, 9), Moment(0, -9), Moment(3, 4.5), Moment(6, -9), Deflection(3, -0.0050625),
            Moment(1.2679491924311, 0), Moment(4.7320508075689, 0), Peak(3, -0.0050625)),
        ["fixed-beam-uniform-load-two-metres"] = new(
            new Beam(2.m, 10000.kNm2).Fixed(0.m).Fixed(2.m).Udl(20.kN_per_m, 0.m, 2.m),
            Reaction(0, 20), Reaction(2, 20), Moment(0, -6.666666667), Moment(1, 3.333333333), Moment(2, -6.666666667),
            Deflection(1, -8.333333333e-05), Peak(1, -8.333333333e-05)),
        ["fixed-beam-load-at-third-point"] = new(
            new Beam(6.m, 10000.kNm2).Fixed(0.m).Fixed(6.m).PointLoad(3.kN, 2.m),
            Reaction(0, 2.222222222), Reaction(6, 0.7777777778), Moment(0, -2.666666667), Moment(2, 1.777777778), Moment(6, -1.333333333),
            Peak(2.571428571, -0.0002612244898)),
        ["propped-cantilever-uniform-load"] = new(
            new Beam(6.m, 10000.kNm2).Roller(0.m).Fixed(6.m).Udl(10.kN_per_m, 0.m, 6.m),
            Reaction(0, 22.5), Reaction(6, 37.5), Moment(2.25, 25.3125), Moment(6, -45), Slope(0, -0.0045),
            Peak(2.529210992, -0.007019293601)),
        ["three-spans-stiffer-last-span"] = new(
            new Beam(12.m, 10000.kNm2).Rigidity(20000.kNm2, 7.m, 12.m).Pin(0.m).Roller(3.m).Roller(7.m).Roller(12.m)
                .Udl(20.kN_per_m, 0.m, 3.m).PointLoad(40.kN, 5.m).PointLoad(40.kN, 10.m),
            Reaction(0, 23.48795181), Reaction(3, 55.05271084), Reaction(7, 42.53403614), Reaction(12, 18.9253012),
            Moment(3, -19.53614458), Moment(5, 17.54518072), Moment(7, -25.37349398), Moment(10, 37.85060241),
            Peak(9.862511924, -0.00304082978)),
        ["two-spans-overhang-end-support-settles"] = new(
            new Beam(12.m, 75000.kNm2).Pin(0.m).Roller(6.m).Roller(10.m, settlement: 0.005.m).PointLoad(30.kN, 4.m).PointLoad(40.kN, 8.m)
                .PointLoad(20.kN, 12.m),
            Reaction(0, 1.3125), Reaction(6, 51.71875), Reaction(10, 36.96875), Moment(4, 5.25), Moment(6, -52.125), Moment(8, -6.0625),
            Moment(10, -40), Peak(12, -0.009493333333)),
        ["two-spans-fixed-end-stepped-rigidity"] = new(
            new Beam(10.m, 20000.kNm2).Rigidity(10000.kNm2, 6.m, 10.m).Fixed(0.m).Roller(6.m).Roller(10.m).Udl(20.kN_per_m, 0.m, 6.m)
                .PointLoad(40.kN, 8.m),
            Reaction(0, 64.8), Reaction(6, 85.4), Reaction(10, 9.8), Moment(0, -69.6), Moment(3, 34.8), Moment(6, -40.8), Moment(8, 19.6),
            Peak(3.204826293, -0.004491967259)),
        ["three-spans-simple-ends"] = new(
            new Beam(12.m, 10000.kNm2).Pin(0.m).Roller(3.m).Roller(7.m).Roller(12.m).Udl(20.kN_per_m, 0.m, 3.m).PointLoad(40.kN, 5.m)
                .PointLoad(40.kN, 10.m),
            Reaction(0, 23.72033898), Reaction(3, 54.03601695), Reaction(7, 43.80635593), Reaction(12, 18.43728814),
            Moment(3, -18.83898305), Moment(5, 16.67372881), Moment(7, -27.81355932), Moment(10, 36.87457627),
            Peak(9.889370689, -0.005727693626)),
        ["fixed-end-overhang-inner-support-settles"] = new(
            new Beam(10.m, 1000.kNm2).Fixed(0.m).Roller(3.m, settlement: 0.009.m).Roller(9.m).PointLoad(60.kN, 2.m)
                .Udl(20.kN_per_m, 3.m, 9.m).PointLoad(20.kN, 10.m),
            Reaction(0, -1.747474747), Reaction(3, 128.959596), Reaction(9, 72.78787879), Moment(0, 1.96969697), Moment(2, -1.525252525),
            Moment(3, -63.27272727), Moment(6, 48.36363636), Moment(9, -20), Peak(6.190441034, -0.1555267007)),
        ["two-equal-spans-uniform-three-metres"] = new(
            new Beam(6.m, 10000.kNm2).Pin(0.m).Roller(3.m).Roller(6.m).Udl(6.kN_per_m, 0.m, 6.m),
            Reaction(0, 6.75), Reaction(3, 22.5), Reaction(6, 6.75), Moment(1.125, 3.796875), Moment(3, -6.75),
            Deflection(1.264605496226, -0.00026322351), Deflection(4.735394503774, -0.00026322351)),
        ["two-equal-spans-uniform-four-metres"] = new(
            new Beam(8.m, 10000.kNm2).Pin(0.m).Roller(4.m).Roller(8.m).Udl(10.kN_per_m, 0.m, 8.m),
            Reaction(0, 15), Reaction(4, 50), Reaction(8, 15), Moment(1.5, 11.25), Moment(4, -20),
            Deflection(1.686140661635, -0.001386527131), Deflection(6.313859338365, -0.001386527131)),
        ["two-equal-spans-central-loads"] = new(
            new Beam(8.m, 10000.kNm2).Pin(0.m).Roller(4.m).Roller(8.m).PointLoad(32.kN, 2.m).PointLoad(32.kN, 6.m),
            Reaction(0, 10), Reaction(4, 44), Reaction(8, 10), Moment(2, 20), Moment(4, -24), Moment(6, 20),
            Deflection(2, -0.001866666667), Deflection(1.788854382, -0.001908111341), Deflection(6.211145618, -0.001908111341)),
        ["two-spans-both-ends-fixed"] = new(
            new Beam(10.m, 10000.kNm2).Fixed(0.m).Roller(5.m).Fixed(10.m).PointLoad(16.kN, 2.5.m).Udl(4.kN_per_m, 5.m, 10.m),
            Reaction(0, 8.25), Reaction(5, 18), Reaction(10, 9.75), Moment(0, -10.41666667), Moment(2.5, 10.20833333),
            Moment(5, -9.166666667), Moment(7.5, 3.958333333), Moment(10, -7.916666667), Peak(2.525762134, -0.001107105174)),
        ["two-unequal-spans-simple-ends"] = new(
            new Beam(10.m, 10000.kNm2).Pin(0.m).Roller(6.m).Roller(10.m).PointLoad(5.kN, 3.m).Udl(2.kN_per_m, 6.m, 10.m),
            Reaction(0, 1.670833333), Reaction(6, 8.572916667), Reaction(10, 2.75625), Moment(3, 5.0125), Moment(6, -4.975),
            Moment(8, 1.5125), Peak(2.740660859, -0.001146509793)),
        ["two-unequal-spans-one-end-fixed"] = new(
            new Beam(10.m, 10000.kNm2).Fixed(0.m).Roller(6.m).Roller(10.m).PointLoad(5.kN, 3.m).Udl(2.kN_per_m, 6.m, 10.m),
            Reaction(0, 2.470588235), Reaction(6, 7.496323529), Reaction(10, 3.033088235), Moment(0, -3.691176471),
            Moment(3, 3.720588235), Moment(6, -3.867647059), Moment(8, 2.066176471), Peak(2.988095238, -0.0005492909317)),
        ["couple-at-inner-support-far-end-fixed"] = new(
            new Beam(8.m, 10000.kNm2).Pin(0.m).Roller(4.m).Fixed(8.m).Couple(28.kNm, 4.m),
            Reaction(0, -3), Reaction(4, -3), Reaction(8, 6), Moment(2, -6), Moment(6, 4), Moment(8, -8), Slope(4, -0.0016),
            Peak(2.309401077, 0.001231680574)),
    };
}

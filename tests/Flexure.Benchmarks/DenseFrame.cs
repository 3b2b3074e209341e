using MathNet.Numerics.LinearAlgebra;

namespace Flexure.Benchmarks;

/// <summary>The yardstick for frames: the textbook stiffness method on a dense matrix, in bare kN and m, with no checks.</summary>
internal static class DenseFrame
{
    public static double RoofSway(int storeys, int bays)
    {
        // The base is fixed, so its freedoms come out negative and are passed over.
        int First(int floor, int line) => 3 * (((floor - 1) * (bays + 1)) + line);
        var size = First(storeys + 1, 0);
        var (stiffness, loads) = (Matrix<double>.Build.Dense(size, size), Vector<double>.Build.Dense(size));

        void Add(double[,] element, int[] freedoms, int[] signs)
        {
            for (var i = 0; i < freedoms.Length; i++)
            {
                for (var j = 0; j < freedoms.Length; j++)
                {
                    if (freedoms[i] >= 0 && freedoms[j] >= 0)
                    {
                        stiffness[freedoms[i], freedoms[j]] += signs[i] * signs[j] * element[i, j];
                    }
                }
            }
        }

        static double[,] Axial(double length) => new[,] { { 5e6 / length, -5e6 / length }, { -5e6 / length, 5e6 / length } };
        for (var floor = 1; floor <= storeys; floor++)
        {
            loads[First(floor, 0)] += 10;
            for (var line = 0; line <= bays; line++)
            {
                var (here, below, left) = (First(floor, line), First(floor - 1, line), First(floor, line - 1));
                Add(Axial(3.5), [below + 1, here + 1], [1, 1]);
                Add(DenseBeam.Bending(50_000, 3.5), [below, below + 2, here, here + 2], [-1, 1, -1, 1]);
                if (line > 0)
                {
                    Add(Axial(6), [left, here], [1, 1]);
                    Add(DenseBeam.Bending(50_000, 6), [left + 1, left + 2, here + 1, here + 2], [1, 1, 1, 1]);
                    var (shear, moment) = (20.0 * 6 / 2, 20.0 * 6 * 6 / 12);
                    loads[left + 1] -= shear;
                    loads[here + 1] -= shear;
                    loads[left + 2] -= moment;
                    loads[here + 2] += moment;
                }
            }
        }

        return stiffness.Solve(loads)[First(storeys, 0)];
    }
}

% Writes the files beside it whose names start with "octave": octave make_octave_fixtures.m.
% They hold the first draw of the downlink of make_fixtures.py, in the same variables as the
% files named "containers".
[i, j, k] = ndgrid(0:3, 0:1, 0:4);
n = 100 * k + 10 * i + j;
G = (n - 1i * (n + 1)) / 2^20;
pages = num2cell(G, [1 2]);
users = struct("G", reshape(pages, 1, 5));
log = cellfun(@(g) struct("rssi", -40, "link", struct("csi", g)), pages(:), ...
              "UniformOutput", false);
grid = num2cell(int16(reshape(1:12, 3, 4)));
note = "text";
save -hdf5 octave.h5 G pages users log grid note
save -v7 octave-v7.mat G pages users log grid note
save -v4 octave-v4.mat note

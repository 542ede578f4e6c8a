function result = wpcn_solve(G, H, flags, command)
%WPCN_SOLVE Solves channels held in arrays, in MATLAB or Octave.
%   RESULT = WPCN_SOLVE(G, H, FLAGS, COMMAND) takes N_T x N_U x K and N_U x N_R x K arrays, or
%   cell arrays of K matrices, with an optional last axis of draws. FLAGS is text for the shell,
%   such as '--max-power 30dBm'. COMMAND is the path to wpcn. Without it, the wpcn that this file
%   came with is run, or else the one on the PATH.
%
%   A bad draw gets the status 'invalid' and a warning, and the other draws are still solved.
if nargin < 3, flags = ''; end
if nargin < 4, command = find_command(); end
folder = tempname();
mkdir(folder);
cleanup = onCleanup(@() remove_folder(folder));
channels = fullfile(folder, 'channels.mat');
results = fullfile(folder, 'results.mat');
errors = fullfile(folder, 'errors.txt');
save(channels, 'G', 'H', '-v7');
[code, ~] = system(sprintf('%s solve %s --out %s %s 2>%s', ...
    quoted(command), quoted(channels), quoted(results), flags, quoted(errors)));
remarks = '';
if exist(errors, 'file'), remarks = strtrim(fileread(errors)); end
% The exit code of a batch is that of its worst draw, so only the file tells whether there are answers.
if ~exist(results, 'file')
    error('wpcn:failed', 'wpcn exited with %d.\n%s', code, remarks);
end
result = load(results);
invalid = find(strcmp(result.status, 'invalid'));
messages = cellstr(result.message);
if numel(invalid) == numel(messages)
    error('wpcn:failed', 'No draw could be solved. The first: %s', messages{1});
end
% These say how the arrays were read, and what was assumed.
fprintf(2, '%s\n', remarks);
if ~isempty(invalid)
    warning('wpcn:invalid', '%d of %d draws are invalid; see result.message. The first: %s', ...
        numel(invalid), numel(messages), messages{invalid(1)});
end
end

function command = find_command()
root = fileparts(fileparts(fileparts(mfilename('fullpath'))));
% Where the archive has it, and where a checkout does.
for candidate = {fullfile(root, 'bin', 'wpcn'), fullfile(root, 'wpcn')}
    command = candidate{1};
    if exist(command, 'file') == 2, return; end
end
command = 'wpcn';
end

function text = quoted(path)
if ispc
    text = ['"' path '"'];
else
    text = ['''' strrep(path, '''', '''\''''') ''''];
end
end

function remove_folder(folder)
files = dir(folder);
for file = files(~[files.isdir])'
    delete(fullfile(folder, file.name));
end
rmdir(folder);
end

/** The bundle that a task thread runs. */
import { convertTask, openSessionTask, surveyTask } from "../project/batch/convert.js";
import { checkTask, translateTask } from "../project/compile.js";
import { serve } from "../project/host/threads.js";
import { treeTask } from "./tree-task.js";

serve([checkTask, translateTask, openSessionTask, surveyTask, convertTask, treeTask]);
